package org.stemscope.testing;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A program that stands in for FFmpeg and misbehaves to order, on any system. Its steps are lines of words with tabs
 * between, and names are relative to its working folder.
 */
public final class StandIn {
    private final List<String> steps = new ArrayList<>();
    private final Path ffmpeg;

    public StandIn(Path ffmpeg) {
        this.ffmpeg = ffmpeg;
    }

    /**
     * Adds a step: {@code run}, {@code run-without TEXT}, {@code replace TEXT TEXT} in the arguments, {@code hang},
     * {@code hang-once FILE}, {@code exit N}, {@code say TEXT}, {@code delete FILE}, {@code append FILE TEXT},
     * {@code poke FILE OFFSET} or {@code truncate FILE SIZE}.
     */
    public StandIn then(Object... words) {
        steps.add(Stream.of(words).map(String::valueOf).collect(Collectors.joining("\t")));
        return this;
    }

    /** Writes it as a script of this system, and returns that. */
    public Path write(Path folder) {
        try {
            Path list = Files.write(
                    folder.resolve("stand-in.steps"),
                    Stream.concat(Stream.of(ffmpeg.toString()), steps.stream()).toList());
            String command = Stream.of(
                            Path.of(System.getProperty("java.home"), "bin", "java"),
                            "-XX:TieredStopAtLevel=1",
                            "-XX:-PrintWarnings",
                            "-cp",
                            Path.of(StandIn.class
                                    .getProtectionDomain()
                                    .getCodeSource()
                                    .getLocation()
                                    .toURI()),
                            StandIn.class.getName(),
                            list)
                    .map(word -> "\"" + word + "\"")
                    .collect(Collectors.joining(" "));
            Path script = File.separatorChar == '\\'
                    ? Files.writeString(folder.resolve("stand-in.cmd"), "@" + command + " %*\r\n")
                    : Files.writeString(folder.resolve("stand-in"), "#!/bin/sh\nexec " + command + " \"$@\"\n");
            script.toFile().setExecutable(true);
            return script;
        } catch (IOException | URISyntaxException e) {
            throw new AssertionError(e);
        }
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> lines = Files.readAllLines(Path.of(arguments[0]));
        List<String> command = new ArrayList<>(List.of(arguments));
        command.set(0, lines.get(0));
        for (String line : lines.subList(1, lines.size())) {
            take(line.split("\t"), command);
        }
    }

    private static void take(String[] step, List<String> command) throws IOException, InterruptedException {
        switch (step[0]) {
            case "run" -> new ProcessBuilder(command).inheritIO().start().waitFor();
            case "run-without" ->
                new ProcessBuilder(command)
                        .start()
                        .inputReader(StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> !line.contains(step[1]))
                        .forEach(System.out::println);
            case "replace" -> command.replaceAll(word -> word.replace(step[1], step[2]));
            case "hang" -> Thread.sleep(600_000);
            case "hang-once" -> Thread.sleep(command.contains("-i") && new File(step[1]).createNewFile() ? 600_000 : 0);
            case "exit" -> System.exit(Integer.parseInt(step[1]));
            case "say" -> System.err.println(step[1]);
            case "delete" -> Files.delete(Path.of(step[1]));
            case "append" ->
                Files.writeString(Path.of(step[1]), step[2], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            default -> {
                try (RandomAccessFile file = new RandomAccessFile(step[1], "rw")) {
                    file.seek(Long.parseLong(step[2]));
                    if (step[0].equals("poke")) {
                        file.write('U');
                    } else {
                        file.setLength(file.getFilePointer());
                    }
                }
            }
        }
    }
}
