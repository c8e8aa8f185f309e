package org.stemscope.qc.spi;

import java.util.List;

/**
 * A change that would mend a finding.
 *
 * @param title what it does, such as "Turn A1+A2 down 1.5 dB"
 * @param arguments of {@code stemscope fix}, such as {@code --gain} and {@code A1+A2=-1.5}
 */
public record Remedy(String title, List<String> arguments) {

    public Remedy {
        arguments = List.copyOf(arguments);
    }

    public static Remedy of(String title, String... arguments) {
        return new Remedy(title, List.of(arguments));
    }
}
