package org.stemscope.qc.checks;

import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.qc.spi.Check;

/** Fails a file whose timestamps leave a hole in its sound. */
@ServiceProvider(service = Check.class, position = 404)
public final class GapCheck extends ScanCheck {
    public GapCheck() {
        super("gap", "Gap in the sound", ScanCheck::isHole);
    }

    @Override
    public Optional<String> partOf() {
        return Optional.of(StructureCheck.ID);
    }
}
