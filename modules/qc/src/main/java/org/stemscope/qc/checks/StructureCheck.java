package org.stemscope.qc.checks;

import org.openide.util.lookup.ServiceProvider;
import org.stemscope.qc.spi.Check;

/** Reports every fault of the scan that has no check of its own. */
@ServiceProvider(service = Check.class, position = 420)
public final class StructureCheck extends ScanCheck {
    static final String ID = "structure";

    public StructureCheck() {
        super(
                ID,
                "Structure",
                fault -> !fault.code().equals(INCOMPLETE)
                        && !fault.code().equals(TIMECODE_BREAK)
                        && !fault.code().equals(FORMAT_CHANGE)
                        && !isHole(fault)
                        && !fault.code().startsWith("package-"));
    }
}
