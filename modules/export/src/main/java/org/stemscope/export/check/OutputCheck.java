package org.stemscope.export.check;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.stemscope.export.job.ExpectedOutput;
import org.stemscope.export.job.PlannedOutput;
import org.stemscope.ffmpeg.FfmpegFailure;
import org.stemscope.media.Failures;

/** Reads an output back and compares it with its plan, before it gets its name. */
public final class OutputCheck {

    /** An output is not what was planned. */
    public static final class Mismatch extends IOException {
        public Mismatch(PlannedOutput output, String what) {
            super(output.name() + " failed its check and was not kept: " + what + ".");
        }
    }

    private final PlannedOutput output;
    private final SourceChecksums source;

    public OutputCheck(PlannedOutput output, SourceChecksums source) {
        this.output = output;
        this.source = source;
    }

    public void check(Path file) throws IOException {
        ExpectedOutput expected = output.expected();
        boolean wave = output.wrapping().muxer().equals("wav")
                && expected.audio().stream().allMatch(audio -> audio.codec().matches("pcm_s\\d+le"));
        ReadBack found;
        try {
            found = wave
                    ? ReadBack.ofWave(file, expected.stamp().timeReference() != null)
                    : ReadBack.of(file, expected);
        } catch (FfmpegFailure e) {
            throw e.refused() ? new Mismatch(output, "it cannot be read back (" + Failures.reason(e) + ")") : e;
        }
        ExpectedOutput.Video video = expected.video();
        same("picture streams", video == null ? 0 : 1, found.video().size());
        same("audio streams", expected.audio().size(), found.audio().size());
        if (video != null) {
            check(video, found.video().get(0));
        }
        for (int index = 0; index < expected.audio().size(); index++) {
            check(expected.audio().get(index), found.audio().get(index));
        }
        Optional<String> fault = DeclarationCheck.fault(expected, found);
        if (fault.isPresent()) {
            throw new Mismatch(output, fault.get());
        }
    }

    /** For essence: the file must hold the bytes that were fed to FFmpeg. */
    public void checkBytes(Path file, long checksum) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            if (in.transferTo(OutputStream.nullOutputStream()) == 0) {
                throw new Mismatch(output, "the track holds no essence");
            }
            if (in.getChecksum().getValue() != checksum) {
                throw new Mismatch(output, "its bytes differ from the source's");
            }
        }
    }

    private void check(ExpectedOutput.Video planned, ReadBack.Video found) throws Mismatch {
        same("picture codec", planned.codec(), found.stream().codec());
        same(
                "picture size",
                planned.width() + "×" + planned.height(),
                found.stream().text("width") + "×" + found.stream().text("height"));
        // A source with a varying rate has the planned length in fewer frames.
        long spanned = Math.round(found.seconds() * planned.rate().perSecond());
        boolean bySpan = planned.slack() > 0 && Math.abs(spanned - planned.frames()) <= planned.slack();
        if (!bySpan && Math.abs(found.frames() - planned.frames()) > planned.slack()) {
            same("frames", planned.frames(), found.frames());
        }
    }

    private void check(ExpectedOutput.Audio planned, ReadBack.Audio found) throws IOException {
        same("audio codec", planned.codec(), found.codec());
        same("channels", planned.sound().channels(), found.channels());
        // Two channels of 8-bit VOC come within a few parts in ten thousand, far less than anyone hears.
        if (Math.abs(found.sampleRate() - planned.sound().sampleRate()) * 2000L > found.sampleRate()) {
            same("sample rate", planned.sound().sampleRate(), found.sampleRate());
        }
        if (found.samples() == 0
                || found.samples() < planned.samples() - planned.fewer()
                || found.samples() > planned.samples() + planned.more()) {
            same("samples", planned.samples(), found.samples());
        }
        ExpectedOutput.Exact exact = planned.exactAs();
        if (exact != null && found.checksum() != source.of(planned, found.samples())) {
            throw new Mismatch(
                    output,
                    "its samples differ from those of " + exact.excerpt().stem().spec());
        }
    }

    private void same(String what, Object planned, Object found) throws Mismatch {
        if (!planned.equals(found)) {
            throw new Mismatch(output, what + " should be " + planned + ", not " + found);
        }
    }
}
