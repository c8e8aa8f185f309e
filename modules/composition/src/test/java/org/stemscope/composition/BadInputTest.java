package org.stemscope.composition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stemscope.testing.TestPackage.imf;
import static org.stemscope.testing.TestPackage.resource;
import static org.stemscope.testing.TestPackage.sequence;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemscope.export.ExportRequest;
import org.stemscope.media.Media;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.SeveralPlaylists;
import org.stemscope.media.UnreadableException;
import org.stemscope.qc.Profiles;
import org.stemscope.qc.Qc;
import org.stemscope.qc.spi.Finding;
import org.stemscope.testing.TestPackage;
import org.stemscope.watch.ExportTask;
import org.stemscope.watch.Watcher;

class BadInputTest {
    private static final String SOUND = sequence("MainAudio", resource("a b.mxf", 48_000, 48_000, 0, 48_000, 1));

    @TempDir
    Path folder;

    private TestPackage files;

    @BeforeEach
    void writeTheSound() throws IOException {
        files = new TestPackage(folder.resolve("imp"));
        files.sound("a b.mxf", "sin(n/9)/9");
    }

    private static MediaFile open(Path path) throws IOException {
        try (MediaSource source = Media.open(path)) {
            return source.file();
        }
    }

    private static List<String> findings(Path path) throws IOException {
        try (MediaSource source = Media.open(path)) {
            return new Qc(source, Profiles.load(Profiles.DEFAULT))
                    .run(Progress.NONE).findings().stream()
                            .filter(finding -> finding.check().equals("package"))
                            .map(Finding::message)
                            .toList();
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16LE, false", "UTF-16BE, true", "UTF-16BE, false"})
    void anyUnicodeAndAnyPrefixesAreRead(String charset, boolean marked) throws IOException {
        String prefixed =
                imf(SOUND).replaceAll("<(/?)(?!cc:)([A-Z])", "<$1x:$2").replace("xmlns=", "xmlns:x=");
        Files.writeString(
                files.text("list.dat", ""),
                (marked ? "\uFEFF" : "") + "<?xml version='1.0' encoding='UTF-8'?><!-- <a> -->" + prefixed,
                Charset.forName(charset));
        assertThat(open(files.seal()).channels()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sub%20Dir/a%20b.mxf", "Sub Dir\\a b.mxf", "./sub dir/A B.MXF", "file:///Sub Dir/a b.mxf"})
    void pathsAreFoundAsTheirWritersMeantThem(String path) throws IOException {
        files.text("CPL.xml", imf(SOUND));
        Path imp = files.spell("a b.mxf", path).seal();
        Files.move(
                imp.resolve("a b.mxf"),
                Files.createDirectory(imp.resolve("Sub Dir")).resolve("a b.mxf"));
        assertThat(open(imp).channels()).hasSize(1);
        assertThat(findings(imp)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"../outside.mxf", "..\\outside.mxf", "%2e%2e/outside.mxf", "OUTSIDE", "link.mxf"})
    void aPathCannotLeaveThePackage(String path) throws IOException {
        Path outside = Files.copy(folder.resolve("imp/a b.mxf"), folder.resolve("outside.mxf"));
        Files.createSymbolicLink(folder.resolve("imp/link.mxf"), outside);
        files.text("CPL.xml", imf(SOUND));
        MediaFile file = open(files.spell("a b.mxf", path.replace("OUTSIDE", outside.toString()))
                .seal());
        assertThat(file.channels()).isEmpty();
        assertThat(file.warnings().get(0).message()).contains("lies outside the package");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "</ResourceList>|</Wrong>|CPL.xml, line 4",
                "<RepeatCount>1|<RepeatCount>999999999999|limit of 250,000",
                "<RepeatCount>1|<RepeatCount>90000|limit of 24 hours",
                "<EntryPoint>0|<EntryPoint>-5|line 3: EntryPoint is not a whole number",
                "48000 1|48000 0|not a rate",
                "10:00:00:00|10:00:00:77|TimecodeStartAddress is wrong",
                "<CompositionPlaylist |<!DOCTYPE CompositionPlaylist [<!ENTITY x 'y'>]><CompositionPlaylist |has a DTD"
            })
    void whatIsBrokenOrAbsurdIsRefusedWithItsLine(String old, String broken, String words) throws IOException {
        files.text("CPL.xml", imf(SOUND).replace(old, broken));
        assertThatThrownBy(() -> open(files.seal()))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining(words);
    }

    @Test
    void severalPlaylistsAreListed() throws IOException {
        files.text("one.xml", imf(SOUND));
        files.text("two.xml", imf(SOUND, SOUND));
        assertThatThrownBy(() -> open(files.seal()))
                .isInstanceOf(SeveralPlaylists.class)
                .hasMessageContainingAll("one.xml  Edited", "two.xml");
        assertThatThrownBy(() -> open(folder))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining("is a folder");
    }

    @Test
    void theCheckFindsEachFaultOfAPackage() throws IOException {
        files.picture("p.mxf", 60);
        files.text("notes.txt", "one");
        files.text("gone.txt", "two");
        files.text(
                "CPL.xml",
                imf(sequence("MainImage", resource("p.mxf", 25, 25, 0, 20, 1))
                                + sequence(
                                        "MainAudio",
                                        resource("a b.mxf", 48_000, 48_000, 24_000, 30_000, 1)
                                                .replace(
                                                        "<TrackFileId>",
                                                        "<SourceEncoding>urn:uuid:D</SourceEncoding><TrackFileId>")))
                        .replace(
                                "<SegmentList>",
                                "<EssenceDescriptorList><EssenceDescriptor><Id>urn:uuid:d</Id><WAVEPCMDescriptor><ChannelCount>2</ChannelCount><AudioSampleRate>48000/1</AudioSampleRate>"
                                        + "</WAVEPCMDescriptor></EssenceDescriptor></EssenceDescriptorList><SegmentList>"));
        Path imp = files.seal();
        Files.writeString(imp.resolve("notes.txt"), "longer");
        Files.delete(imp.resolve("gone.txt"));
        byte[] sound = Files.readAllBytes(imp.resolve("a b.mxf"));
        sound[sound.length / 2] ^= 1;
        Files.write(imp.resolve("a b.mxf"), sound);
        assertThat(findings(imp))
                .containsExactlyInAnyOrder(
                        "gone.txt is missing.",
                        "notes.txt has a size of 6 bytes, and the packing list says 3 bytes.",
                        "a b.mxf does not have the SHA-1 hash that the packing list gives it: it has changed or is"
                                + " damaged.",
                        "A1 plays a b.mxf up to edit unit 54000, and the file has 48000.",
                        "a b.mxf has ChannelCount 1, and its descriptor in the playlist has 2.",
                        "In segment 1, A1 has 30,000 samples where V1 makes it 38400. The tracks are of unequal"
                                + " length.");
    }

    @Test
    void theWatchFolderTakesAPackageOnceItIsWhole() throws IOException {
        files.text("CPL.xml", imf(SOUND));
        Path sound = files.seal().resolve("a b.mxf");
        byte[] bytes = Files.readAllBytes(sound);
        Path out = folder.resolve(".out");
        List<String> log = new ArrayList<>();
        Instant now = Instant.EPOCH;
        try (Watcher watcher = new Watcher(
                folder,
                out,
                List.of(new ExportTask(ExportRequest.of("wav").withFolder(out))),
                Duration.ZERO,
                log::add)) {
            // Absent, short, of its full size but empty at the end, and whole.
            for (int length : new int[] {-1, 9000, bytes.length - 1, bytes.length}) {
                assertThat(out.resolve("CPL_A1.wav")).doesNotExist();
                Files.deleteIfExists(sound);
                if (length >= 0) {
                    Files.write(
                            sound,
                            length == bytes.length - 1
                                    ? Arrays.copyOf(Arrays.copyOf(bytes, 9000), bytes.length)
                                    : Arrays.copyOf(bytes, length));
                }
                for (int look = 0; look < 2; look++) {
                    now = now.plusSeconds(100);
                    watcher.look(now);
                }
            }
        }
        assertThat(log).last().isEqualTo("imp/CPL.xml: exported 1 file");
    }

    @Test
    void mutatedPlaylistsAreOpenedOrRefused() throws IOException {
        Random random = new Random(2067);
        int opened = 0;
        for (int round = 0; round < 600; round++) {
            byte[] input = PlaylistFuzzer.seeds().get(round % 2).getBytes(StandardCharsets.UTF_8);
            random.ints(200, 0, input.length)
                    .filter(at -> Character.isDigit(input[at]))
                    .limit(3)
                    .forEach(at -> input[at] = (byte) ('0' + random.nextInt(10)));
            opened += PlaylistFuzzer.opens(input) ? 1 : 0;
        }
        assertThat(opened).isBetween(100, 599);
    }
}
