package org.stemscope.mxf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.EditRate;
import org.stemscope.media.Media;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Position;
import org.stemscope.media.Progress;
import org.stemscope.media.Stem;
import org.stemscope.media.Storage;
import org.stemscope.mxf.explore.Klv;
import org.stemscope.mxf.explore.MxfExplorer;
import org.stemscope.mxf.explore.PacketStream;

/** Sound files in every shape that the standard allows give the samples that went in, and raise no problem. */
class ShapesTest {
    private static final EditRate NTSC = new EditRate(30_000, 1001);

    @TempDir
    Path folder;

    private static Named<Sketch> shape(String name, Consumer<Sketch> settings) {
        return Named.of(name, Sketch.with(settings));
    }

    static Stream<Named<Sketch>> shapes() {
        return Stream.of(
                shape("plain", s -> {}),
                shape("run-in", s -> s.runIn = 65_535),
                shape("open header, closed footer", s -> s.openHeader = true),
                shape("open header, no random index", s -> {
                    s.openHeader = true;
                    s.randomIndex = false;
                }),
                shape("no random index", s -> s.randomIndex = false),
                shape("no footer", s -> s.footer = false),
                shape("no index", s -> s.index = Sketch.Index.NONE),
                shape("constant index", s -> {
                    s.index = Sketch.Index.CONSTANT;
                    s.pictureSize = frame -> 500;
                }),
                shape("oversized index", s -> {
                    s.index = Sketch.Index.OVERSIZED;
                    s.frames = 4500;
                    s.sampleRate = 1000;
                }),
                shape("system items", s -> s.systemItem = true),
                shape("pre-charge and roll-out", s -> {
                    s.origin = 7;
                    s.rollOut = 2;
                }),
                shape("29.97", s -> {
                    s.rate = NTSC;
                    s.frames = 47;
                }),
                shape("29.97 from another phase, pre-charged", s -> {
                    s.rate = NTSC;
                    s.origin = 3;
                    s.frames = 49;
                    s.cadence = frame -> frame * 8008 / 5;
                }),
                shape("29.97 that changes phase half way", s -> {
                    s.rate = NTSC;
                    s.frames = 52;
                    s.cadence = frame -> frame < 25 ? (frame * 8008 + 2) / 5 : frame * 8008 / 5;
                }),
                shape("59.94 at 44.1 kHz", s -> {
                    s.rate = new EditRate(60_000, 1001);
                    s.sampleRate = 44_100;
                    s.frames = 450;
                }),
                shape("unlocked sound", s -> s.cadence = frame -> frame * 1920 + frame * frame % 7),
                shape("tracks that count samples", s -> {
                    s.countsSamples = true;
                    s.origin = 2;
                }),
                shape("clip-wrapped", s -> {
                    s.picture = false;
                    s.clipWrapped = true;
                    s.origin = 3;
                }),
                shape("no picture", s -> {
                    s.picture = false;
                    s.tracks = 1;
                }),
                shape("no track numbers", s -> s.numbered = false),
                shape("8-bit", s -> s.bits = 8),
                shape("16-bit", s -> s.bits = 16),
                shape("20-bit", s -> s.bits = 20),
                shape("24 bits in 32", s -> s.container = 4),
                shape("32-bit", s -> {
                    s.bits = 32;
                    s.channels = 3;
                }),
                shape("AIFC", s -> {
                    s.aifc = true;
                    s.channels = 2;
                    s.sampleRate = 44_100;
                }),
                shape("8-bit AIFC", s -> {
                    s.aifc = true;
                    s.bits = 8;
                }),
                shape("64 channels at 192 kHz", s -> {
                    s.channels = 64;
                    s.sampleRate = 192_000;
                    s.frames = 4;
                    s.tracks = 1;
                }),
                shape("OP1b", s -> {
                    s.pattern = "0102";
                    s.separateContainers = true;
                }),
                shape("OP1b, clip-wrapped sound", s -> {
                    s.pattern = "0102";
                    s.separateContainers = true;
                    s.clipWrapped = true;
                }),
                shape("OP2a whose clips join up", s -> {
                    s.pattern = "0201";
                    s.secondClipAt = 5;
                }),
                shape("offsets past 4 GiB", s -> s.pictureSize = frame -> 100_000_000 + frame));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void everyTrackIsExactFromAnyPosition(Sketch sketch) throws IOException {
        Path path = sketch.write(folder.resolve("shape.mxf"));
        try (MediaSource source = Media.open(path)) {
            MediaFile file = source.file();
            assertThat(file.warnings()).isEmpty();
            assertThat(file.duration()).isEqualTo(sketch.frames - sketch.origin - sketch.rollOut);
            assertThat(file.editRate()).isEqualTo(sketch.rate);
            assertThat(file.audioTracks()).hasSize(sketch.tracks).allSatisfy(track -> {
                assertThat(track.bitDepth()).isEqualTo(sketch.bits);
                assertThat(track.sampleRate()).isEqualTo(sketch.sampleRate);
            });
            int[][] last = sketch.samples(sketch.tracks - 1);
            List<ChannelRef> backwards = new ArrayList<>(file.channels());
            Collections.reverse(backwards);
            int[][] block = new int[backwards.size()][700];
            Random random = new Random(1);
            try (PcmReader reader = source.pcm(backwards)) {
                for (int i = 0; i < 20; i++) {
                    int first = random.nextInt(last[0].length);
                    reader.read(first, 700, block);
                    assertThat(block[0])
                            .as("from %d", first)
                            .isEqualTo(Arrays.copyOfRange(last[sketch.channels - 1], first, first + 700));
                }
                assertThat(reader.warnings()).isEmpty();
            }
            for (int track = 0; track < sketch.tracks; track++) {
                assertThat(Arrays.deepEquals(Samples.of(source, "A" + (track + 1)), sketch.samples(track)))
                        .as("track %d", track)
                        .isTrue();
            }
            assertThat(source.scan(Progress.NONE)).isEmpty();
        }
    }

    @Test
    void openingAndSeekingLeaveTheBodyAlone() throws IOException {
        Sketch sketch = Sketch.with(s -> s.frames = 200);
        byte[] bytes = sketch.bytes(folder);
        // Had anything read this, it would have been reported.
        Arrays.fill(
                bytes, Bytes.find(bytes, Sketch.PICTURE_KEY, 22), Bytes.find(bytes, Sketch.PICTURE_KEY, 38), (byte) 0);
        try (MediaSource source = open(bytes);
                PcmReader reader = source.pcm(source.file().channels())) {
            int[][] block = new int[2][5000];
            reader.read(100 * 1920, 5000, block);
            assertThat(block[1]).isEqualTo(Arrays.copyOfRange(sketch.samples(1)[0], 100 * 1920, 100 * 1920 + 5000));
            assertThat(source.file().warnings()).isEmpty();
            assertThat(((MxfSource) source)
                            .programme()
                            .file()
                            .containers()
                            .get(0)
                            .known()
                            .whole())
                    .isFalse();
        }
    }

    @Test
    void storageStatesPreChargeAndRollOut() throws IOException {
        try (MediaSource source = open(Sketch.with(s -> {
                    s.origin = 7;
                    s.rollOut = 2;
                })
                .bytes(folder))) {
            assertThat(source.file().tracks().subList(0, 2))
                    .extracting(
                            track -> track.storage().lead(),
                            track -> track.storage().tail())
                    .containsExactly(tuple(7L, 2L), tuple(7 * 1920L, 2 * 1920L));
        }
    }

    @Test
    void keysThatDifferInTheirVersionByteMeanTheSame() throws IOException {
        Sketch sketch = new Sketch();
        byte[] bytes = sketch.bytes(folder);
        try (MediaSource source = open(bytes)) {
            PacketStream packets = MxfExplorer.of(source).orElseThrow().packets(0);
            for (Klv packet = packets.next(); packet != null; packet = packets.next()) {
                bytes[(int) packet.offset() + 7] = 9;
            }
        }
        try (MediaSource source = open(bytes)) {
            assertThat(Samples.of(source, "A2")).isDeepEqualTo(sketch.samples(1));
            assertThat(source.scan(Progress.NONE)).isEmpty();
        }
    }

    @Test
    void aWrongCodingLabelOnAWaveDescriptorIsStillPcmButNotForFfmpeg() throws IOException {
        Sketch sketch = Sketch.with(s -> s.coding = "060e2b34.04010101.04020202.03020100");
        try (MediaSource source = open(sketch.bytes(folder))) {
            assertThat(Samples.of(source, "A1")).isDeepEqualTo(sketch.samples(0));
            assertThat(source.file().track("A1").storage().regular()).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource({"25, 1, 0, false", "30000, 1001, 3, false", "25, 1, 0, true"})
    void anEditOfSeveralClipsIsPlayedToTheSample(int numerator, int denominator, int origin, boolean clipWrapped)
            throws IOException {
        Sketch sketch = Sketch.with(s -> {
            s.rate = new EditRate(numerator, denominator);
            s.origin = origin;
            s.pattern = "0301";
            s.secondClipAt = 2;
            s.separateContainers = clipWrapped;
            s.clipWrapped = clipWrapped;
        });
        try (MediaSource source = open(sketch.bytes(folder))) {
            assertThat(source.file().operationalPattern()).isEqualTo("OP3a");
            assertThat(source.scan(Progress.NONE)).isEmpty();
            assertThat(source.file().track("V1").storage().cuts())
                    .extracting(cut -> cut.at() + " " + cut.storage().lead())
                    .containsExactly("0 " + origin, "5 " + (origin + 2));
            // Five frames, and then the rest from the third on.
            int[] stored = sketch.samples(1)[0];
            int join = (int) new Position(5, sketch.rate).samples(48_000);
            int entry = (int) (sketch.cadence.applyAsLong(origin + 2L) - sketch.cadence.applyAsLong(origin));
            int[][] read = new int[1][(int) new Position(50L - origin, sketch.rate).samples(48_000)];
            assertThat(Stem.parse("A2", source.file()).samples()).isEqualTo(read[0].length);
            try (PcmReader reader = source.pcm(Stem.parse("A2", source.file()).channels())) {
                reader.read(0, read[0].length, read);
            }
            assertThat(read[0])
                    .isEqualTo(IntStream.range(0, read[0].length)
                            .map(i -> stored[i < join ? i : i - join + entry])
                            .toArray());
        }
    }

    @Test
    void aTrackThatStartsWithAGapIsSilentUntilItsClip() throws IOException {
        Sketch sketch = Sketch.with(s -> s.gap = 10);
        try (MediaSource source = open(sketch.bytes(folder));
                PcmReader reader = source.pcm(Stem.parse("A1", source.file()).channels())) {
            int[][] read = new int[1][96_000];
            reader.read(0, 96_000, read);
            assertThat(read[0])
                    .isEqualTo(IntStream.concat(
                                    IntStream.of(new int[19_200]),
                                    IntStream.of(sketch.samples(0)[0]).limit(76_800))
                            .toArray());
            assertThat(source.file().warnings()).isEmpty();
        }
    }

    @Test
    void essenceThatALocatorNamesIsLinkedOnlyFromTheFilesOwnFolder() throws IOException {
        Sketch sound = Sketch.with(s -> {
            s.separateContainers = true;
            s.picture = false;
            s.tracks = 1;
        });
        Path inner = Files.createDirectory(folder.resolve("inner"));
        sound.write(folder.resolve("the sound.mxf"));
        Path master = Sketch.with(s -> {
                    s.separateContainers = true;
                    s.tracks = 1;
                    s.soundAt = "../the%20sound.mxf";
                })
                .write(inner.resolve("master.mxf"));
        try (MediaSource source = Media.open(master)) {
            assertThat(source.file().track("A1").storage())
                    .extracting(Storage::external, Storage::file)
                    .containsExactly(true, null);
        }
        sound.write(inner.resolve("the sound.mxf"));
        try (MediaSource source = Media.open(master)) {
            assertThat(source.file().track("A1").storage().external()).isTrue();
            assertThat(Samples.of(source, "A1")).isDeepEqualTo(sound.samples(0));
        }
    }

    @Test
    void essenceIsCopiedAsStored() throws IOException {
        Sketch sketch = Sketch.with(s -> {
            s.aifc = true;
            s.bits = 32;
        });
        try (MediaSource source = open(sketch.bytes(folder))) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            source.copyEssence(source.file().track("A2"), out, Progress.NONE);
            int[] stored = new int[out.size() / 4];
            ByteBuffer.wrap(out.toByteArray()).asIntBuffer().get(stored);
            assertThat(stored).isEqualTo(sketch.samples(1)[0]);
        }
    }

    @Test
    void readersRunSideBySideAndSurviveAnInterrupt() throws Exception {
        Sketch sketch = Sketch.with(s -> s.tracks = 4);
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try (MediaSource source = open(sketch.bytes(folder))) {
            List<Future<int[][]>> reads = threads.invokeAll(source.file().audioTracks().stream()
                    .<Callable<int[][]>>map(track -> () -> {
                        Thread.currentThread().interrupt();
                        return Samples.of(source, track);
                    })
                    .toList());
            for (int track = 0; track < 4; track++) {
                assertThat(reads.get(track).get()).isDeepEqualTo(sketch.samples(track));
            }
        } finally {
            threads.shutdown();
        }
    }

    private MediaSource open(byte[] bytes) throws IOException {
        return Media.open(Files.write(folder.resolve("changed.mxf"), bytes));
    }
}
