package org.stemscope.export.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.stemscope.export.formats.WaveFile;
import org.stemscope.export.job.ExpectedOutput;
import org.stemscope.export.source.SpeakerLayouts;
import org.stemscope.export.spi.Look;
import org.stemscope.export.spi.Picture;
import org.stemscope.ffmpeg.Ffmpeg;
import org.stemscope.ffmpeg.FfmpegProcess;
import org.stemscope.ffmpeg.Probe;
import org.stemscope.ffmpeg.ProbedStream;
import org.stemscope.media.RawPcm;

/** What a written file turns out to hold. */
record ReadBack(List<Video> video, List<Audio> audio, ExpectedOutput.Stamp stamp) {

    /**
     * @param seconds from the start of the first frame to the end of the last
     * @param fieldOrders what its frames and its stream state, as {@link Probe#fieldOrder} writes it
     */
    record Video(ProbedStream stream, long frames, double seconds, List<String> fieldOrders) {}

    /**
     * @param checksum the CRC-32 of the samples, where it was asked for
     * @param start in seconds on the file's clock
     * @param mask its speakers as a WAV channel mask; 0 if it names none, or ones that are not known here
     */
    record Audio(String codec, int channels, int sampleRate, long samples, long checksum, double start, int mask) {}

    private static final String HASHES = ".hashes";

    /** Integer WAV is read here: starting FFmpeg for each stem would take longer than the export. */
    static ReadBack ofWave(Path file, boolean broadcast) throws IOException {
        try (WaveFile wave = WaveFile.open(file)) {
            WaveFile.Samples format = wave.samples();
            CRC32 checksum = new CRC32();
            wave.readSound(checksum::update);
            String codec = "pcm_" + (format.floating() ? "f" : "s") + format.bytes() * Byte.SIZE + "le";
            long samples = wave.chunk("data").size() / Math.max(1, format.channels() * format.bytes());
            return new ReadBack(
                    List.of(),
                    List.of(new Audio(
                            codec,
                            format.channels(),
                            format.sampleRate(),
                            samples,
                            checksum.getValue(),
                            0,
                            format.mask())),
                    new ExpectedOutput.Stamp("", broadcast ? wave.timeReference() : null));
        }
    }

    /** Decodes all the sound and the first frame, and counts the other frames, in one pass of the bundled FFmpeg. */
    static ReadBack of(Path file, ExpectedOutput planned) throws IOException {
        List<ExpectedOutput.Audio> expected = planned.audio();
        Look look = planned.video() == null ? null : planned.video().look();
        Probe probe = Probe.of(file);
        List<ProbedStream> pictures = probe.streams("video");
        List<ProbedStream> sounds = probe.streams("audio");
        List<String> command = start(file);
        Collections.addAll(
                command,
                "-map",
                "0:v?",
                "-map",
                "0:a?",
                "-c:v",
                "copy",
                "-copyinkf",
                "-c:a",
                "pcm_u8",
                "-f",
                "framecrc",
                "-");
        if (!pictures.isEmpty()) {
            Collections.addAll(command, "-map", "0:v:0", "-frames:v", "1", "-f", "null", "-");
        }
        boolean hashed =
                sounds.size() == expected.size() && expected.stream().anyMatch(audio -> audio.exactAs() != null);
        if (hashed) {
            command.addAll(hashing(expected));
            command.add(file + HASHES);
        }
        PacketTally packets = new PacketTally();
        new FfmpegProcess(command).onOutput(packets).run();
        List<String> hashes = hashed ? Files.readAllLines(file.resolveSibling(file.getFileName() + HASHES)) : List.of();
        List<Video> video = new ArrayList<>();
        for (ProbedStream stream : pictures) {
            PacketTally.Tally tally = packets.of(video.size());
            Optional<String> ofFrames = look == null || look.scan() == Picture.Scan.PROGRESSIVE
                    ? Optional.empty()
                    : Probe.fieldOrderOfFrames(file, video.size());
            String ofStream = ofFrames.isPresent() && stream.codec().equals("h264") ? "" : probe.fieldOrder(stream);
            video.add(new Video(stream, tally.packets(), tally.seconds(), List.of(ofFrames.orElse(""), ofStream)));
        }
        List<Audio> audio = new ArrayList<>();
        for (ProbedStream stream : sounds) {
            int channels = (int) stream.number("channels");
            long samples = packets.of(video.size() + audio.size()).bytes() / Math.max(1, channels);
            long checksum = hashed ? Long.parseLong(hashes.get(audio.size()).replaceFirst(".*=", ""), 16) : 0;
            audio.add(new Audio(
                    stream.codec(),
                    channels,
                    (int) stream.number("sample_rate"),
                    samples,
                    checksum,
                    stream.number("start_time"),
                    SpeakerLayouts.mask(stream.text("channel_layout"))));
        }
        return new ReadBack(video, audio, stamp(probe));
    }

    private static ExpectedOutput.Stamp stamp(Probe probe) {
        String timecode = Stream.concat(Stream.of(probe.container()), probe.streams().stream())
                .flatMap(part -> Stream.of(part.text("tags.timecode"), part.text("tags.TIMECODE")))
                .filter(label -> !label.isEmpty())
                .findFirst()
                .orElse("");
        String reference = probe.container().text("tags.time_reference");
        return new ExpectedOutput.Stamp(timecode, reference.matches("\\d{1,18}") ? Long.valueOf(reference) : null);
    }

    private static List<String> start(Path file) throws IOException {
        return new ArrayList<>(List.of(
                Ffmpeg.witness("ffmpeg").toString(),
                "-nostdin",
                "-v",
                "error",
                "-y",
                "-abort_on",
                "empty_output_stream",
                "-i",
                file.toString()));
    }

    private static List<String> hashing(List<ExpectedOutput.Audio> expected) {
        List<String> words = new ArrayList<>(List.of("-map", "0:a"));
        for (int index = 0; index < expected.size(); index++) {
            ExpectedOutput.Exact exact = expected.get(index).exactAs();
            Collections.addAll(words, "-c:a:" + index, "pcm_" + (exact == null ? RawPcm.S16LE : exact.packing()).id());
            int headroom = exact == null
                    ? 0
                    : exact.excerpt().stem().audioTracks().get(0).headroomBits();
            if (headroom > 0) {
                // As our reader scales floating-point sound.
                Collections.addAll(words, "-filter:a:" + index, "volume=1/" + (1 << headroom) + ":precision=double");
            }
        }
        Collections.addAll(words, "-f", "streamhash", "-hash", "crc32");
        return words;
    }
}
