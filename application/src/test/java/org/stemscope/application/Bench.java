package org.stemscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemscope.testing.Reference;
import org.stemscope.testing.Run;

/** The masters, the stopwatch and the table of {@code scripts/benchmark}. */
final class Bench {
    private static final double LONG_ROUND_SECONDS = 8;
    private static final String XDCAM =
            "testsrc2=s=1920x1080,noise=alls=12:allf=t,setfield=tff -c:v mpeg2video -flags +ildct+ilme -g 12 -bf 2"
                    + " -b:v 50M -minrate 50M -maxrate 50M -bufsize 17825792";
    private static final String DNXHD = "testsrc2=s=1920x1080 -c:v dnxhd -b:v 120M";
    /** For the long masters, whose picture would only fill the disk. */
    private static final String PROXY = "testsrc2=s=320x180 -c:v mpeg2video -g 12 -bf 2 -q:v 8";
    /** Pink noise that swells and fades, at about −23 LUFS a pair. */
    private static final String PROGRAMME = "anoisesrc=c=pink:a=0.3:r=48000:seed=%d,tremolo=f=0.%d:d=0.7";

    private Bench() {}

    static Path folder() {
        return Path.of(System.getProperty("stemscope.benchmark"));
    }

    static Path xdcam(int tracks) {
        return master("xdcam", XDCAM, tracks, 300, PROGRAMME);
    }

    static Path shortXdcam() {
        return master("xdcam", XDCAM, 8, 60, PROGRAMME);
    }

    static Path longXdcam() {
        return master("xdcam", XDCAM, 8, 1200, PROGRAMME);
    }

    /** Emptied before each process, so that none pays for deleting another's files. */
    static Path outputs() {
        return folder().resolve("outputs");
    }

    static Path dnxhd(int tracks) {
        return master("dnxhd", DNXHD, tracks, 300, PROGRAMME);
    }

    static Path proxy(int tracks, int seconds) {
        return master("proxy", PROXY, tracks, seconds, PROGRAMME);
    }

    /** A second of sound in each minute, and digital silence between, in which a careless filter meets denormals. */
    static Path mostlySilent() {
        return master("silent", PROXY, 8, 300, PROGRAMME + ",volume='lt(t,1)':eval=frame");
    }

    /** The median seconds of each whole process. They take turns, after one round that warms the disk cache. */
    static double[] race(ProcessBuilder... rivals) {
        return race(() -> {}, rivals);
    }

    /** The same, with the master dropped from the system's cache before each process. */
    static double[] raceFromDisk(Path master, ProcessBuilder... rivals) {
        return race(
                () -> Run.of(new ProcessBuilder("dd", "if=" + master, "iflag=nocache", "count=0"))
                        .succeeded(),
                rivals);
    }

    private static double[] race(Runnable before, ProcessBuilder... rivals) {
        int rounds = Stream.of(rivals).mapToDouble(Bench::seconds).sum() > LONG_ROUND_SECONDS ? 3 : 7;
        double[][] times = new double[rivals.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int rival = 0; rival < rivals.length; rival++) {
                before.run();
                times[rival][round] = seconds(rivals[rival]);
            }
        }
        return Stream.of(times).mapToDouble(each -> percentile(each, 50)).toArray();
    }

    static double percentile(double[] values, int percent) {
        return DoubleStream.of(values).sorted().toArray()[(values.length - 1) * percent / 100];
    }

    /** Adds a row; the format has its four cells with bars between. */
    @SuppressWarnings("AnnotateFormatMethod")
    static void row(String format, Object... values) {
        try {
            Files.writeString(
                    folder().resolve("results.md"),
                    "| " + String.format(Locale.ROOT, format, values) + " |\n",
                    StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double seconds(ProcessBuilder command) {
        try {
            Desk.deleteTree(outputs());
            Files.createDirectories(outputs());
            long started = System.nanoTime();
            int exit = command.redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(folder().resolve("errors").toFile())
                    .start()
                    .waitFor();
            double seconds = (System.nanoTime() - started) / 1e9;
            // 1 is a QC verdict.
            assertThat(exit)
                    .as("%s: %s", command.command(), Files.readString(folder().resolve("errors")))
                    .isBetween(0, command.command().contains("qc") ? 1 : 0);
            return seconds;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Loops 2.4 s of picture and a minute of sound. */
    private static Path master(String name, String picture, int tracks, int seconds, String sound) {
        Path video = once(name + "-picture.mxf", "-f lavfi -i " + picture + " -pix_fmt yuv422p -frames:v 60");
        Path audio = once(
                name + "-" + tracks + "-sound.mov",
                each(tracks, track -> "-f lavfi -i " + String.format(Locale.ROOT, sound, track + 1, track + 11))
                        + each(tracks, track -> "-map " + track) + "-t 60 -c:a pcm_s24le");
        return once(
                name + "-" + tracks + "x" + seconds + ".mxf",
                "-stream_loop -1 -i " + video.getFileName() + " -stream_loop -1 -i " + audio.getFileName()
                        + " -map 0:v -map 1:a -c copy -timecode 10:00:00:00 -frames:v " + seconds * 25 + " -t "
                        + seconds);
    }

    /** The words for each track, with a space after each. */
    static String each(int tracks, IntFunction<String> words) {
        return IntStream.range(0, tracks).mapToObj(words).collect(Collectors.joining(" ", "", " "));
    }

    /** FFmpeg in the benchmark's folder, with arguments that hold no spaces. */
    static ProcessBuilder ffmpeg(String arguments) {
        return Reference.ffmpegCommand((Object[]) arguments.strip().split(" +")).directory(folder().toFile());
    }

    private static Path once(String name, String arguments) {
        Path file = folder().resolve(name);
        if (!Files.exists(file)) {
            seconds(ffmpeg(arguments + " partial-" + name));
            assertThat(folder().resolve("partial-" + name).toFile().renameTo(file.toFile()))
                    .isTrue();
            // Pages that are still to be written cannot be dropped from the cache.
            Run.of(new ProcessBuilder("sync")).succeeded();
        }
        return file;
    }
}
