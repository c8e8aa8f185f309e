package org.stemscope.qc.checks;

import org.openide.util.lookup.ServiceProvider;
import org.stemscope.qc.spi.Check;

/** Finds timecode that does not count on. */
@ServiceProvider(service = Check.class, position = 410)
public final class TimecodeBreakCheck extends ScanCheck {
    public TimecodeBreakCheck() {
        super(TIMECODE_BREAK, "Timecode breaks", fault -> fault.code().equals(TIMECODE_BREAK));
    }
}
