package org.stemscope.application;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.stemscope.testing.Run;

/** The command line beside FFmpeg, for {@code scripts/benchmark}. It reports times, and judges none. */
@TestMethodOrder(MethodOrderer.MethodName.class)
class CommandBenchmark {
    @BeforeAll
    static void writeTheClassArchiveAsABuildDoes() {
        ProcessBuilder warmUp = Cli.command("warm-up");
        warmUp.environment().put("STEMSCOPE_WRITE_ARCHIVE", "1");
        Run.of(warmUp).succeeded();
    }

    @Test
    void analyze() {
        analyze("XDCAM", Bench.xdcam(8), 8);
        analyze("XDCAM", Bench.xdcam(16), 16);
        analyze("DNxHD", Bench.dnxhd(8), 8);
        analyze("DNxHD", Bench.dnxhd(16), 16);
    }

    @Test
    void analyzeAgain() {
        double[] times = Bench.race(
                stemscope("analyze", Bench.proxy(16, 7200)),
                measure(Bench.proxy(16, 7200)),
                measure(Bench.proxy(16, 720)));
        Bench.row(
                "`analyze`, 2 hours, 16 tracks | %.1f s | 12 minutes: %.2f s | %.1f× the time",
                times[1], times[2], times[1] / times[2]);
        Bench.row(
                "The same from the cache | %.2f s | Measured afresh: %.1f s | %.0f× faster",
                times[0], times[1], times[1] / times[0]);
    }

    @Test
    void analyzeSilence() {
        compare(
                "`analyze`, 5 minutes, nearly all silence",
                measure(Bench.mostlySilent()),
                "Programme",
                measure(Bench.proxy(8, 300)));
    }

    @Test
    void export() {
        Path master = Bench.longXdcam();
        String input = "-i " + master.getFileName() + " ";
        ProcessBuilder monos = stemscope("export", master, "--out", Bench.outputs());
        ProcessBuilder copy = Bench.ffmpeg(
                input + Bench.each(8, track -> "-map 0:a:" + track + " -c copy outputs/" + track + ".wav"));
        compare("`export`, 8 checked WAVs, 20 minutes of XDCAM", monos, "FFmpeg's stream copy", copy);
        double[] cold = Bench.raceFromDisk(master, monos, copy);
        Bench.row(
                "The same from a cold cache | %.2f s | FFmpeg's stream copy: %.2f s | %.2f× the time",
                cold[0], cold[1], cold[0] / cold[1]);
        compare(
                "`export`, 4 checked pairs of the same",
                stemscope("export", master, "--layout", "pairs", "--out", Bench.outputs()),
                "FFmpeg's `amerge`",
                Bench.ffmpeg(input
                        + Bench.each(
                                4,
                                pair -> "-filter_complex [0:a:" + 2 * pair + "][0:a:" + (2 * pair + 1) + "]amerge[p"
                                        + pair + "] -map [p" + pair + "] -c:a pcm_s24le outputs/" + pair + ".wav")));
    }

    @Test
    void fix() {
        compare(
                "`fix --gain` of a pair, checked, 5 minutes of XDCAM",
                gain(Bench.xdcam(8)),
                "`cp`",
                cp(Bench.xdcam(8)));
        Path master = Bench.longXdcam();
        compare("The same, 20 minutes", gain(master), "`cp`", cp(master));
        double[] cold = Bench.raceFromDisk(master, gain(master), cp(master));
        Bench.row(
                "The same from a cold cache | %.2f s | `cp`: %.2f s | %.2f× the time",
                cold[0], cold[1], cold[0] / cold[1]);
    }

    @Test
    void inspect() {
        compare(
                "`inspect`, 20 minutes of XDCAM",
                stemscope("inspect", Bench.longXdcam()),
                "MediaInfo",
                new ProcessBuilder("mediainfo", Bench.longXdcam().toString()));
        compare(
                "`inspect`, 2 hours",
                stemscope("inspect", Bench.proxy(16, 7200)),
                "1 second",
                stemscope("inspect", Bench.proxy(16, 1)));
    }

    @Test
    void identify() {
        Path master = Bench.xdcam(8);
        compare(
                "`identify`, 5 minutes of XDCAM, 8 tracks",
                stemscope("identify", master, "--no-cache"),
                "`analyze`",
                measure(master));
    }

    @Test
    void qc() {
        for (int tracks : new int[] {8, 16}) {
            Path master = Bench.xdcam(tracks);
            besideEbur128(
                    "`qc`, 5 minutes of XDCAM",
                    stemscope("qc", master, "--no-cache", "--profile", "ebu-r128"),
                    master,
                    tracks);
        }
    }

    @Test
    void qcPicture() throws IOException {
        Path master = Bench.shortXdcam();
        Path profile = Files.writeString(Bench.folder().resolve("picture.json"), """
            {"version": 1, "name": "Picture", "checks":
             {"black": {}, "freeze": {}, "levels": {}, "gamut": {}, "field-order": {}, "decode": {}}}
            """);
        compare(
                "`qc` with every picture check, 1 minute of XDCAM",
                stemscope("qc", master, "--no-cache", "--profile", profile),
                "FFmpeg's decode",
                Bench.ffmpeg("-i " + master.getFileName() + " -an -f null -"));
    }

    private static ProcessBuilder gain(Path master) {
        return stemscope("fix", master, "--out", Bench.outputs().resolve("copy.mxf"), "--gain", "A1+A2=-1.5");
    }

    private static ProcessBuilder cp(Path master) {
        return new ProcessBuilder(
                "cp", "--reflink=never", master.toString(), Bench.outputs().toString());
    }

    private static void analyze(String kind, Path master, int tracks) {
        besideEbur128("`analyze`, 5 minutes of " + kind, measure(master), master, tracks);
    }

    private static void besideEbur128(String work, ProcessBuilder ours, Path master, int tracks) {
        String graph = Bench.each(tracks, track -> "[0:a:" + track + "]ebur128=peak=true:framelog=quiet")
                .strip()
                .replace(' ', ';');
        double[] times = Bench.race(
                ours, Bench.ffmpeg("-i " + master.getFileName() + " -filter_complex " + graph + " -vn -f null -"));
        Bench.row(
                "%s, %d tracks | %.2f s | FFmpeg's `ebur128`: %.2f s | %.1f× faster",
                work, tracks, times[0], times[1], times[1] / times[0]);
    }

    private static void compare(String work, ProcessBuilder ours, String peer, ProcessBuilder theirs) {
        double[] times = Bench.race(ours, theirs);
        Bench.row("%s | %.2f s | %s: %.2f s | %.2f× the time", work, times[0], peer, times[1], times[0] / times[1]);
    }

    private static ProcessBuilder measure(Path master) {
        return stemscope("analyze", "--no-cache", master);
    }

    private static ProcessBuilder stemscope(Object... arguments) {
        ProcessBuilder command = Cli.command(arguments);
        command.environment().put("STEMSCOPE_JAVA_OPTS", "-Xmx512m");
        return command;
    }
}
