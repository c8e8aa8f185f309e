package org.stemscope.qc.checks;

import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.qc.spi.Check;

/** Fails a file whose sound changes its channels or its rate on the way. */
@ServiceProvider(service = Check.class, position = 406)
public final class FormatChangeCheck extends ScanCheck {
    public FormatChangeCheck() {
        super(FORMAT_CHANGE, "Change of format", fault -> fault.code().equals(FORMAT_CHANGE));
    }

    @Override
    public Optional<String> partOf() {
        return Optional.of(StructureCheck.ID);
    }
}
