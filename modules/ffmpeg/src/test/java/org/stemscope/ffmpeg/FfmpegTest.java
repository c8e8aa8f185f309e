package org.stemscope.ffmpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.store.UserFolders;
import org.stemscope.testing.Run;
import org.stemscope.testing.StandIn;

class FfmpegTest {

    private static final String ENDLESS = "-progress pipe:1 -stats_period 0.05 -re -f lavfi -i sine -f null -";

    @TempDir
    Path folder;

    private static FfmpegProcess ffmpeg(String arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(Ffmpeg.bundled().executable().toString(), "-v", "error"));
        command.addAll(List.of(arguments.split(" ", -1)));
        return new FfmpegProcess(command);
    }

    @Test
    void theBundledExecutableRunsWithAnEmptyEnvironment() throws IOException {
        ProcessBuilder bare = new ProcessBuilder(Ffmpeg.bundled().executable().toString(), "-version");
        bare.environment().clear();
        assertThat(Run.of(bare).succeeded().out()).startsWith("ffmpeg version 8");
    }

    @Test
    void aDamagedCacheMendsItself() throws IOException {
        Capabilities before = Ffmpeg.bundled().capabilities();
        assertThat(before.encoders()).contains("libx264", "libaom-av1").doesNotContain("libvorbis", "=");
        assertThat(before.muxers()).contains("mxf_opatom", "wav");
        assertThat(before.filters()).contains("join", "drawtext");
        try (Stream<Path> stored = Files.list(UserFolders.cache().resolve("capabilities"))) {
            for (Path file : stored.toList()) {
                Files.writeString(file, "{\"version\": 1, \"sta");
            }
        }
        assertThat(Ffmpeg.bundled().capabilities()).isEqualTo(before);

        Path probe = BundledTools.executable("ffprobe");
        Files.writeString(probe, "cut");
        BundledTools.unpack(UserFolders.cache());
        assertThat(Run.of(new ProcessBuilder(probe.toString(), "-version")).out())
                .startsWith("ffprobe version");
    }

    @Test
    void anotherFfmpegMayBeChosenButNotAnotherProgram() throws IOException {
        Path other = new StandIn(Ffmpeg.bundled().executable())
                .then("run-without", "libx264 ")
                .write(folder);
        try {
            Ffmpeg.choose(other);
            assertThat(Ffmpeg.inUse().capabilities().encoders()).contains("aac").doesNotContain("libx264");
            assertThatThrownBy(() -> Ffmpeg.choose(BundledTools.executable("ffprobe")))
                    .hasMessageContaining("is not FFmpeg");
            Files.delete(other);
            assertThatThrownBy(Ffmpeg::inUse).hasMessageContaining("is gone");
        } finally {
            Ffmpeg.choose(null);
        }
        assertThat(Ffmpeg.inUse()).isEqualTo(Ffmpeg.bundled());
    }

    @Test
    void aFailureQuotesFfmpeg() {
        assertThatThrownBy(
                        () -> ffmpeg("-f lavfi -i sine -c:a no_such -f null -").run())
                .isInstanceOf(FfmpegFailure.class)
                .hasMessageContaining("Unknown encoder 'no_such'")
                .hasMessageNotContaining("@ 0x");
    }

    @Test
    void cancellingEndsTheProcess() throws IOException {
        Thread caller = Thread.currentThread();
        AtomicBoolean first = new AtomicBoolean(true);
        FfmpegProcess process = ffmpeg(ENDLESS).onProgress(seconds -> {
            if (first.getAndSet(false)) {
                caller.interrupt();
            }
        });
        assertThatThrownBy(process::run).isInstanceOf(InterruptedIOException.class);
        assertThat(ProcessHandle.current().children()).isEmpty();
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aKilledProcessIsReportedAsKilled() throws IOException {
        FfmpegProcess process = ffmpeg(ENDLESS)
                .onProgress(seconds -> ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly));
        assertThatThrownBy(process::run).hasMessageMatching(".*(was killed|stopped from outside).*");
    }

    @Test
    void aProcessThatWaitsForEverIsEnded() throws IOException {
        FfmpegProcess process = new FfmpegProcess(
                        List.of(new StandIn(folder).then("hang").write(folder).toString()))
                .patience(Duration.ofMillis(300));
        assertThatThrownBy(process::run).hasMessageContaining("stopped responding");
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    @Test
    void aFeedThatFailsIsNotTakenForTheEndOfTheInput() throws IOException {
        FfmpegProcess process = ffmpeg("-f s16le -i pipe:0 -f null -").fedBy(out -> {
            out.write(new byte[9600]);
            throw new IOException("the share went away");
        });
        assertThatThrownBy(process::run).hasMessage("the share went away");
    }

    @Test
    void aMacThatCannotLoadItIsToldWhatItNeeds() {
        Path old = new StandIn(folder)
                .then("say", "dyld[71]: Symbol not found: _AVCaptureDeviceTypeContinuityCamera")
                .then("exit", 134)
                .write(folder);
        assertThatThrownBy(() -> Ffmpeg.at(old))
                .hasMessageContainingAll("macOS 15", "choose it in", "MXF can be inspected");
    }
}
