package org.stemscope.cli;

import java.io.IOException;

/**
 * One command: a public class with picocli's {@code @Command(name = …)}, registered with {@code @ServiceProvider}.
 * Throwing {@link org.stemscope.media.RequestException} exits with 2, and {@link IOException} with 3, each after one
 * line on standard error.
 */
interface Subcommand {
    /** Returns one of the {@link Exit} codes. */
    int run(Terminal terminal) throws IOException, InterruptedException;
}
