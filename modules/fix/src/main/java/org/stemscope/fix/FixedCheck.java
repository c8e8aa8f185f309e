package org.stemscope.fix;

import java.io.IOException;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Severity;

/** Lists, in the QC of a fixed copy, what was changed to make it. */
@ServiceProvider(service = Check.class, position = 2000)
public final class FixedCheck extends Check {
    public FixedCheck() {
        super("fixed", "Changes made by fix", Severity.INFO);
    }

    @Override
    public void run(Inspection inspection) throws IOException {
        FixRecord.load(inspection.file().path())
                .ifPresent(fixed -> fixed.steps()
                        .forEach(step ->
                                inspection.report(Finding.of("Changed from " + fixed.source() + ": " + step + ".")
                                        .about(step)
                                        .atMost(Severity.INFO))));
    }
}
