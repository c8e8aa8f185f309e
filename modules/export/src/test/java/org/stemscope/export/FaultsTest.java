package org.stemscope.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stemscope.export.Exports.listing;
import static org.stemscope.export.Exports.one;
import static org.stemscope.export.Exports.plan;
import static org.stemscope.export.Exports.request;
import static org.stemscope.export.Exports.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemscope.export.run.DiskSpace;
import org.stemscope.ffmpeg.Ffmpeg;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;
import org.stemscope.testing.Master;
import org.stemscope.testing.Reference;
import org.stemscope.testing.StandIn;

/** Each fault ends with its cause in words, and leaves the folder as it was. */
class FaultsTest {
    @TempDir
    Path folder;

    private Path source;
    private Path out;

    @BeforeEach
    void copyTheMaster() {
        source = Master.eightTracks().write(folder.resolve("master.mxf"));
        out = folder.resolve("out");
    }

    @Test
    void aDiskThatFillsUp() throws IOException {
        assertFails(
                around(ffmpeg().then("append", "master_A1.wav", "half")
                        .then("say", "Error writing trailer: No space left on device")
                        .then("exit", 228)),
                "No space left on device");
    }

    @Test
    void tooLittleSpaceIsFoundBeforeAnythingIsWritten() throws IOException {
        MediaFile file = Survey.of(source).file();
        AudioTrack first = file.audioTracks().get(0);
        AudioTrack endless = new AudioTrack(first.info(), first.coding(), 48_000, 24, 1L << 50, first.channels());
        MediaFile huge = new MediaFile(
                source,
                file.size(),
                "mxf",
                null,
                file.editRate(),
                file.duration(),
                null,
                List.of(endless),
                null,
                List.of(),
                List.of(),
                List.of());
        ExportPlan plan =
                new Planner(Ffmpeg.bundled(), List.of()).plan(new Survey(huge), request("wav", folder), Progress.NONE);
        assertThatThrownBy(() -> DiskSpace.require(plan.planned()))
                .hasMessageMatching("The export needs \\d+ TB, and .* has .* free\\.");
    }

    @Test
    void aTargetThatTakesNoFiles() throws IOException {
        // Permissions do not stop root, but nobody can write under a file.
        out = source.resolve("stems");
        assertFails(plan(source, request("wav", out)), "Nothing can be written to " + out);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows does not delete a file that is being read")
    void aSourceThatVanishes() throws IOException {
        assertFails(around(ffmpeg().then("delete", source).then("run")), "vanished during the export");
    }

    @Test
    void aSourceThatChangesMeanwhile() throws IOException {
        assertFails(around(ffmpeg().then("run").then("append", source, "more")), "changed during the export");
    }

    @Test
    void aSourceThatChangedAfterPlanning() throws IOException {
        ExportPlan plan = plan(source, request("wav", out));
        Files.copy(new Master().monoTones(311).shared(), source, StandardCopyOption.REPLACE_EXISTING);
        assertFails(plan, "has changed since it was opened");
    }

    @Test
    void ffmpegKilled() throws IOException {
        assertFails(around(ffmpeg().then("run").then("exit", 128 + 9)), "FFmpeg was killed or crashed (signal 9)");
    }

    @Test
    void ffmpegHung() throws IOException {
        ExportPlan plan =
                around(ffmpeg().then("append", "master_A1.wav", "half").then("hang"));
        System.setProperty("stemscope.ffmpeg.patience", "1");
        try {
            assertFails(plan, "FFmpeg stopped responding");
        } finally {
            System.clearProperty("stemscope.ffmpeg.patience");
        }
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    @Test
    void oneWrongByteFailsTheCheck() throws IOException {
        assertFails(
                around(ffmpeg().then("run").then("poke", "master_A2.wav", 50_000)),
                "its samples differ from those of A2");
    }

    @Test
    void aLossyFileThatIsTooShortFailsTheCheck() throws IOException {
        ExportPlan plan = around(ffmpeg().then("run").then("truncate", "master_A1.mp3", 9000), request("mp3", out));
        assertFails(plan, "samples should be 48000");
    }

    @Test
    void anExistingFileIsReplacedOnlyOnRequest() throws IOException {
        Path old = Files.writeString(Files.createDirectory(out).resolve("master_A2.wav"), "mine");
        assertThatThrownBy(() -> run(plan(source, request("wav", out))))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining("already exists");
        assertThat(listing(out)).containsExactly("master_A2.wav");
        assertThat(old).hasContent("mine");
        assertThat(one(source, request("wav", out).withOverwrite(true), "A2")).isEqualTo(old);
        assertThat(Reference.samples(old, 0)).isEqualTo(Reference.samples(source, 1));
    }

    @Test
    void ofTwoExportsToOneNameTheLaterGivesWay() throws IOException {
        ExportPlan plan = around(ffmpeg().then("run").then("append", "../master_A2.wav", "first"));
        assertThatThrownBy(() -> run(plan)).hasMessageContaining("was written by something else");
        assertThat(listing(out)).containsExactly("master_A2.wav");
        assertThat(out.resolve("master_A2.wav")).hasContent("first");
    }

    @Test
    void aBatchGoesOnPastAFailureAndACancelWhichCanBeRetried() throws Exception {
        Path gate = folder.resolve("gate");
        ExportPlan slow = around(ffmpeg().then("hang-once", gate).then("run"));
        ExportQueue queue = new ExportQueue();
        QueuedExport cancelled = queue.add("slow", progress -> slow);
        QueuedExport failed = queue.add("gone", progress -> plan(folder.resolve("gone.mxf"), request("wav", out)));
        queue.add("fine", progress -> plan(source, request("flac", out), "A1"));

        await(() -> Files.exists(gate));
        cancelled.cancel();
        await(() -> queue.unfinished().isEmpty());
        assertThat(queue.summary()).isEqualTo("1 done, 1 failed, 1 cancelled");
        assertThat(failed.status().detail()).endsWith("gone.mxf does not exist.");
        assertThat(listing(out)).containsExactly("master_A1.flac");

        queue.retry(cancelled);
        await(() -> queue.unfinished().isEmpty());
        assertThat(listing(out)).containsExactly("master_A1.flac", "master_A1.wav", "master_A2.wav");
        assertThat(cancelled.log()).contains("master_A2.wav passed its check.");
    }

    private static StandIn ffmpeg() throws IOException {
        return new StandIn(Ffmpeg.bundled().executable());
    }

    private ExportPlan around(StandIn ffmpeg) throws IOException {
        return around(ffmpeg, request("wav", out));
    }

    /** A plan for two stems whose FFmpeg is the stand-in. */
    private ExportPlan around(StandIn ffmpeg, ExportRequest request) throws IOException {
        return new Planner(new Ffmpeg(ffmpeg.write(folder), Ffmpeg.bundled().capabilities()), List.of())
                .plan(Survey.of(source), request.withStems(null, List.of("A1", "A2")), Progress.NONE);
    }

    private void assertFails(ExportPlan plan, String cause) throws IOException {
        assertThatThrownBy(() -> Exporter.run(plan, ExportMonitor.NONE))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(cause);
        assertThat(listing(out)).isEmpty();
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        for (int tries = 0; !condition.getAsBoolean(); tries++) {
            assertThat(tries).isLessThan(3000);
            Thread.sleep(20);
        }
    }

    /** The stand-in runs the command with one thing changed, as an FFmpeg that ignored an option would. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        wav | time_reference=1728000000 | time_reference=0 | time reference should be 1728000000, not 0
        wav | :5.1 | :6.0 | channel mask should be 0x3f
        mov | 10:00:00:00 | 09:00:00:00 | start timecode should be 10:00:00:00
        mov | format=yuv422p10le | setsar=2,format=yuv422p10le | aspect should be
        mov | color_primaries=smpte170m | color_primaries=bt2020 | colour primaries should be
        mov | range=tv | range=tv:field_mode=bff | field order should be progressive
        mov | format=yuv422p10le | setpts=PTS+2,format=yuv422p10le | the sound's start against the picture's
        """)
    void aDeclarationThatIsNotAsPlannedFailsTheCheck(String format, String planned, String written, String cause)
            throws IOException {
        Path other = ffmpeg().then("replace", planned, written).then("run").write(folder);
        ExportRequest request = request(format, out, "reader=stemscope").withStems(null, List.of("A1+A2+A3+A4+A5+A6"));
        assertFails(
                new Planner(new Ffmpeg(other, Ffmpeg.bundled().capabilities()), List.of())
                        .plan(Survey.of(source), request, Progress.NONE),
                cause);
    }
}
