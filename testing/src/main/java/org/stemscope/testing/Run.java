package org.stemscope.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process that has ended. */
@SuppressWarnings("ArrayRecordComponent") // Output may be media, and runs are never compared.
public record Run(int exit, byte[] bytes, String err) {
    /** Runs a process with no input, for at most two minutes. */
    public static Run of(ProcessBuilder builder) {
        try {
            Path out = Files.createTempFile("run", ".out");
            Path err = Files.createTempFile("run", ".err");
            try {
                Process process = builder.redirectOutput(out.toFile())
                        .redirectError(err.toFile())
                        .start();
                process.getOutputStream().close();
                if (!process.waitFor(2, TimeUnit.MINUTES)) {
                    process.destroyForcibly();
                    throw new AssertionError("Still running: " + builder.command());
                }
                return new Run(
                        process.exitValue(), Files.readAllBytes(out), new String(Files.readAllBytes(err), UTF_8));
            } finally {
                // Windows may hold them for a moment after the process has ended.
                Stream.of(out.toFile(), err.toFile())
                        .filter(file -> !file.delete())
                        .forEach(File::deleteOnExit);
            }
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    public String out() {
        return new String(bytes, UTF_8);
    }

    public JsonNode json() {
        try {
            return new ObjectMapper().readTree(bytes);
        } catch (IOException e) {
            throw new AssertionError("Not JSON: " + out() + err, e);
        }
    }

    /** Fails the test, showing standard error, unless the process exited with 0. */
    public Run succeeded() {
        if (exit != 0) {
            throw new AssertionError("Exit " + exit + ": " + err);
        }
        return this;
    }
}
