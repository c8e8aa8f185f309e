package org.stemscope.qc.checks;

import org.openide.util.lookup.ServiceProvider;
import org.stemscope.qc.spi.Check;

/** Fails a file that ends early. */
@ServiceProvider(service = Check.class, position = 400)
public final class IncompleteCheck extends ScanCheck {
    public IncompleteCheck() {
        super(INCOMPLETE, "Incomplete file", fault -> fault.code().equals(INCOMPLETE));
    }
}
