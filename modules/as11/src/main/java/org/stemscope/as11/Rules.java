package org.stemscope.as11;

import java.util.function.Consumer;
import org.stemscope.qc.spi.Finding;

/** Where broken rules are reported. */
record Rules(Consumer<Finding> findings) {

    /** @param subject a stable word for the rule, by which a waiver knows it */
    void require(boolean met, String subject, String otherwise) {
        if (!met) {
            findings.accept(Finding.of(otherwise).about(subject));
        }
    }

    /** For a rule about the packet at this offset. */
    void require(boolean met, long offset, String subject, String otherwise) {
        if (!met) {
            findings.accept(Finding.of(otherwise).about(subject).atByte(offset));
        }
    }
}
