package org.stemscope.carried;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemscope.audio.Analyzer;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.EditRate;
import org.stemscope.media.Media;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Progress;
import org.stemscope.media.Property;
import org.stemscope.media.Stem;
import org.stemscope.media.Track;
import org.stemscope.qc.Profiles;
import org.stemscope.qc.Qc;
import org.stemscope.testing.Corpus;
import org.stemscope.testing.Ltc;
import org.stemscope.testing.Reference;

class ProgrammesTest {
    private static final double FULL_SCALE = 0x1p27;

    @TempDir
    Path folder;

    private static int[][] read(MediaSource source, String stem, long first, int count) throws IOException {
        List<ChannelRef> channels = Stem.parse(stem, source.file()).channels();
        int[][] samples = new int[channels.size()][count];
        try (PcmReader reader = source.pcm(channels)) {
            reader.read(first, count, samples);
        }
        return samples;
    }

    private static List<String> findings(MediaSource source) throws IOException {
        return new Qc(source, Profiles.load(Profiles.DEFAULT))
                .run(Progress.NONE).findings().stream()
                        .filter(finding -> finding.check().equals("dolby-e"))
                        .map(finding -> finding.from(source.file().timeline()) + " " + finding.message())
                        .toList();
    }

    /** Two mono tracks beside a picture. */
    private Path master(Path pair, String rate, String filter) {
        Path master = folder.resolve(UUID.randomUUID() + ".mxf");
        Reference.ffmpeg(
                "-f",
                "lavfi",
                "-i",
                "color=s=64x64:d=1.6:r=" + rate,
                "-i",
                pair,
                "-filter_complex",
                "[1]" + filter + ",apad,atrim=end=1.6,channelsplit[l][r]",
                "-map",
                "0",
                "-map",
                "[l]",
                "-map",
                "[r]",
                "-c:a",
                "pcm_s24le",
                master);
        return master;
    }

    @ParameterizedTest
    @ValueSource(strings = {"ac3", "eac3"})
    void ac3AfterLineUpAndBetweenTimeStampsIsFfmpegsDecodeInItsPlace(String codec) throws IOException {
        Path coded = folder.resolve("coded." + codec);
        Reference.ffmpeg(
                "-f",
                "lavfi",
                "-i",
                "aevalsrc=sin(n/9)/4|sin(n/7)/4|sin(n/5)/4|sin(n/99)/4|sin(n/3)/4|sin(n/2)/4:s=48000:d=1",
                "-b:a",
                "384k",
                "-dialnorm",
                -24,
                coded);
        ShortBuffer frames = ByteBuffer.wrap(Files.readAllBytes(coded)).asShortBuffer();
        int lineUp = 50_001;
        short[] pair = new short[2 * (lineUp + frames.limit() * 2)];
        IntStream.range(0, 2 * lineUp).forEach(i -> pair[i] = (short) (4000 * Math.sin(i / 15.0)));
        for (int at = 2 * lineUp; frames.hasRemaining(); at += 2 * 1536) {
            System.arraycopy(
                    new short[] {(short) 0xF872, 0x4E1F, (short) (codec.equals("ac3") ? 1 : 16), 768 * 16},
                    0,
                    pair,
                    at,
                    4);
            frames.get(pair, at + 4, 768);
            System.arraycopy(new short[] {(short) 0xF872, 0x4E1F, 2, 96}, 0, pair, at + 2000, 4);
        }
        pair[2 * (lineUp + 20 * 1536) + 100] ^= 1;
        Path wav = folder.resolve("pair.wav");
        Reference.ffmpeg(
                "-f", "s16le", "-ar", 48_000, "-ac", 2, "-i", Ltc.write(pair, folder.resolve("pair.raw")), wav);
        int[][] expected = Reference.samples(coded, 0);
        try (MediaSource source = Media.reveal(Media.open(wav))) {
            assertThat(source.file().track("E1").info().properties())
                    .extracting(Property::value)
                    .contains("−24 dB", "5.1");
            assertThat(Stem.parse("E1", source.file()).samples()).isEqualTo(pair.length / 2);
            int[][] decoded = read(source, "E1", 0, pair.length / 2);
            for (int channel = 0; channel < 6; channel++) {
                for (int i = 2000; i < 30_000; i += 97) {
                    assertThat(decoded[channel][lineUp + i] / FULL_SCALE)
                            .isCloseTo(expected[channel][i] / 0x1p31, within(1e-3));
                }
            }
            assertThat(Arrays.copyOf(decoded[0], lineUp)).containsOnly(0);
            assertThat(Arrays.copyOfRange(decoded[0], lineUp + 20 * 1536, lineUp + 21 * 1536))
                    .containsOnly(0);
            assertThat(read(source, "E1.3", 60_000, 5000)[0]).isEqualTo(Arrays.copyOfRange(decoded[2], 60_000, 65_000));
            assertThat(findings(source))
                    .singleElement()
                    .asString()
                    .startsWith("00:00:01:17 1 frame of")
                    .contains("AC-3 is corrupt");
            assertThat(new Analyzer(source)
                            .whole(List.of(), Progress.NONE)
                            .labels(source.file().channels().get(1), List.of())
                            .get(0))
                    .endsWith("AC-3 data");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "tid007_downmix_6ch_25fps, 6",
        "tid019_latency_2398fps, 2 2 2 2",
        "tid027_out_chanmap_swp_25fps, 4 4",
        "tid039_smpte337m_25fps, 6 2",
        "tid045_test_tones_2997fps, 6 2",
        "tid113_6ch_typical, 6",
        "tid159_6ch_typical, 6"
    })
    void realStreamsHaveMediaInfosProgrammesAndNoFault(String name, String widths) throws IOException {
        try (MediaSource source = Media.reveal(Media.open(Corpus.sample("dolby/" + name + ".wav")))) {
            assertThat(source.file().audioTracks().stream()
                            .skip(1)
                            .map(track -> "" + track.channels().size())
                            .collect(Collectors.joining(" ")))
                    .isEqualTo(widths);
            assertThat(findings(source)).isEmpty();
            assertThat(Stream.of(read(source, "E1", 0, 160_000))
                            .flatMapToInt(IntStream::of)
                            .max()
                            .orElseThrow())
                    .isGreaterThan(name.contains("typical") ? 0 : 100_000);
        }
    }

    @Test
    void dolbyEHasItsKnownToneAndStartsWithItsPictureFrame() throws IOException {
        Path pair = Corpus.sample("dolby/tid044_test_tones_25fps.wav");
        try (MediaSource bare = Media.reveal(Media.open(pair));
                MediaSource guarded = Media.reveal(Media.open(master(pair, "25", "adelay=19235S:all=1")))) {
            int[] left = read(bare, "E1.1", 0, 48_000)[0];
            assertThat(Reference.pitch(left, 48_000)).isCloseTo(400, within(0.05));
            assertThat(20 * Math.log10(IntStream.of(left).skip(9600).max().orElseThrow() / FULL_SCALE))
                    .isCloseTo(-20, within(0.05));
            assertThat(read(guarded, "E1.1", 19_200, 48_000)[0]).isEqualTo(left);
            assertThat(findings(guarded)).isEmpty();
        }
    }

    @Test
    void lostBurstsAWrongGuardBandAndAWrongRateAreFindings() throws IOException {
        Path pair = Corpus.sample("dolby/tid044_test_tones_25fps.wav");
        try (MediaSource source = Media.reveal(Media.open(
                master(pair, "25", "aformat=dblp,aeval='val(ch)*not(between(n,19200,23039))':c=same,aformat=s32")))) {
            assertThat(findings(source))
                    .hasSize(2)
                    .anyMatch(text -> text.startsWith("00:00:00:10 2 frames of Dolby E are missing"))
                    .anyMatch(text -> text.contains("start 0 µs"));
            assertThat(read(source, "E2.1", 19_300, 3600)[0]).containsOnly(0);
        }
        try (MediaSource source = Media.reveal(Media.open(master(pair, "30000/1001", "anull")))) {
            assertThat(findings(source))
                    .singleElement()
                    .asString()
                    .contains("for 25 fps, and the picture runs at 29.97");
        }
    }

    @Test
    void anHourAt2997EndsInItsPlace() throws IOException {
        try (MediaSource real = Media.open(Corpus.sample("dolby/tid045_test_tones_2997fps.wav"))) {
            // Sixty frames, over and over.
            int loop = 96_096;
            int[][] bursts = read(real, "A1", 0, loop);
            AudioTrack own = real.file().audioTracks().get(0);
            AudioTrack hour = new AudioTrack(own.info(), own.coding(), 48_000, 24, 1799L * loop, own.channels());
            MediaFile file = new MediaFile(
                    real.file().path(),
                    1,
                    "wav",
                    null,
                    EditRate.of(48_000),
                    hour.samples(),
                    null,
                    List.of(hour),
                    null,
                    List.of(),
                    List.of(),
                    List.of());
            MediaSource source = Media.reveal(new Looped(file, bursts));
            int[] early = read(source, "E1.1", loop, loop - 100)[0];
            assertThat(IntStream.of(early).max().orElseThrow()).isGreaterThan(1_000_000);
            assertThat(read(source, "E1.1", 1798L * loop, loop - 100)[0]).isEqualTo(early);
            assertThat(Stem.parse("E1", source.file()).samples()).isEqualTo(hour.samples());
        }
    }

    @Test
    void mutatedBurstsAreCorruptAndNeverThrow() throws IOException {
        Random random = new Random(337);
        for (int round = 0; round < 20_000; round++) {
            int width = 16 + 4 * random.nextInt(3);
            int[] words = random.ints(random.nextInt(300), 0, 1 << width).toArray();
            boolean dolbyE = random.nextBoolean();
            if (words.length > 0) {
                words[0] = dolbyE
                        ? (width == 16 ? 0x078e : width == 20 ? 0x0788e : 0x07888e) | random.nextInt(2)
                        : 0x0b77 << (width - 16);
            }
            assertThat(new Burst(0, dolbyE ? Burst.DOLBY_E : Burst.AC3, false, width, words).frame())
                    .isEmpty();
        }
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Looped(MediaFile file, int[][] samples) implements MediaSource {
        @Override
        public PcmReader pcm(List<ChannelRef> channels) {
            return new PcmReader() {
                @Override
                public void read(long first, int count, int[][] into) {
                    for (int row = 0; row < channels.size(); row++) {
                        for (int i = 0; i < count; i++) {
                            into[row][i] = samples[channels.get(row).index()][(int) ((first + i) % samples[0].length)];
                        }
                    }
                }

                @Override
                public void close() {}
            };
        }

        @Override
        public void copyEssence(Track track, OutputStream out, Progress progress) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void close() {}
    }
}
