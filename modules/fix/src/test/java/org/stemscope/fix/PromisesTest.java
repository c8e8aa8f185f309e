package org.stemscope.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stemscope.fix.Fixes.fix;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;
import org.stemscope.media.Track;
import org.stemscope.media.TrackKind;
import org.stemscope.mxf.explore.TimecodeSources;
import org.stemscope.testing.Corpus;
import org.stemscope.testing.Master;
import org.stemscope.testing.Reference;

class PromisesTest {
    private static final FixRequest INVERT = FixRequest.parse(List.of("--invert", "A1"));

    @TempDir
    Path folder;

    @Test
    void theSourceIsNeverTheOutputUnderAnyName() throws Exception {
        Path master = Master.eightTracks().write(folder.resolve("master.mxf"));
        try (MediaSource source = Media.open(master);
                Fix fix = Fix.plan(source, INVERT, Progress.NONE)) {
            for (Path name : List.of(
                    master,
                    Files.createLink(folder.resolve("hard.mxf"), master),
                    Files.createSymbolicLink(folder.resolve("soft.mxf"), master))) {
                // Wine only pretends to make a symbolic link.
                if (Files.exists(name)) {
                    assertThatThrownBy(() -> fix.write(name, true, Progress.NONE))
                            .hasMessageContaining("is a source");
                }
            }
        }
        assertThat(master).hasSameBinaryContentAs(Master.eightTracks().shared());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.9})
    void cancellingLeavesNoFile(double when) throws Exception {
        try (MediaSource source = Media.open(Master.eightTracks().shared());
                Fix fix = Fix.plan(source, INVERT, Progress.NONE)) {
            assertThatThrownBy(() -> fix.write(folder.resolve("copy.mxf"), false, fraction -> {
                        if (fraction > when) {
                            throw new CancellationException();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aCopyWhoseSoundIsNotThePlansNeverGetsItsName() throws Exception {
        try (MediaSource source = Media.open(Master.eightTracks().shared());
                Fix fix = Fix.plan(source, INVERT, Progress.NONE)) {
            assertThatThrownBy(() -> fix.write(folder.resolve("copy.mxf"), false, fraction -> {
                        if (fraction == 0.75) {
                            spoilFirstSoundElement();
                        }
                    }))
                    .hasMessageContaining("differs from the plan in A1");
        }
        assertThat(folder).isEmptyDirectory();
    }

    private void spoilFirstSoundElement() {
        try (Stream<Path> files = Files.walk(folder)) {
            Path staged =
                    files.filter(file -> file.endsWith("copy.mxf")).findFirst().orElseThrow();
            int key = HexFormat.of().formatHex(Files.readAllBytes(staged)).indexOf("060e2b34010201010d01030116") / 2;
            try (FileChannel file = FileChannel.open(staged, StandardOpenOption.WRITE)) {
                file.write(ByteBuffer.wrap(new byte[] {1, 2, 3}), key + 200);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void whatCannotBePatchedIsRefusedWithWhatToDo() throws Exception {
        Path master = Master.eightTracks().shared();
        byte[] bytes = Files.readAllBytes(master);
        Path cut = Files.write(folder.resolve("cut.mxf"), Arrays.copyOf(bytes, bytes.length / 2));
        Arrays.fill(bytes, bytes.length / 2, bytes.length / 2 + 70_000, (byte) 0);
        for (Path damaged : List.of(cut, Files.write(folder.resolve("hole.mxf"), bytes))) {
            assertThatThrownBy(() -> fix(damaged, folder, "--invert", "A1"))
                    .isInstanceOf(RequestException.class)
                    .hasMessageContainingAll("is damaged", "Ask for a new copy");
        }
        Reference.ffmpeg("-i", master, "-c", "copy", folder.resolve("other.mov"));
        assertThatThrownBy(() -> fix(folder.resolve("other.mov"), folder, "--invert", "A1"))
                .hasMessageContaining("export it as MXF");
    }

    @Test
    void everyWholeCorpusFileWithPcmSurvivesAnInversionLabelsAndANewTimecode() throws Exception {
        int fixed = 0;
        for (Corpus.Row row : Corpus.rows()) {
            if (row.expected().path("audio").isEmpty()
                    || row.expected().has("incomplete")
                    || row.expected().has("encrypted")) {
                continue;
            }
            try (MediaSource source = Media.open(row.file())) {
                ChannelRef channel = source.file().channels().stream()
                        .filter(each -> !each.track().storage().external())
                        .findFirst()
                        .orElseThrow();
                Path inverted = fix(row.file(), folder, "--invert", channel.id(), "--label", channel.id());
                try (MediaSource copy = Media.open(inverted)) {
                    for (Track track : source.file().tracks()) {
                        if (track.kind() != TrackKind.TIMECODE
                                && !track.storage().external()
                                && track.storage().file() != null
                                && !track.id().equals(channel.track().id())) {
                            assertThat(essence(copy, track))
                                    .as(row + " " + track.id())
                                    .isEqualTo(essence(source, track));
                        }
                    }
                }
                Path restamped = fix(row.file(), folder, "--timecode", "04:05:06:07");
                try (MediaSource copy = Media.open(restamped)) {
                    assertThat(TimecodeSources.of(copy)
                                    .orElseThrow()
                                    .at(copy.file().timeline().frame(1)))
                            .as(row.toString())
                            .isNotEmpty()
                            .allMatch(TimecodeSources.Reading::agrees);
                }
                Files.delete(inverted);
                Files.delete(restamped);
                fixed++;
            }
        }
        assertThat(fixed).isGreaterThan(25);
    }

    private static String essence(MediaSource source, Track track) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        source.copyEssence(track, out, Progress.NONE);
        return Reference.md5(out.toByteArray());
    }

    @Test
    void as11PartsFollowTheNewStart() throws Exception {
        Path copy = fix(
                Corpus.file("as11-ukdpp-hd.mxf"),
                folder,
                "--timecode",
                "00:59:59:22",
                "--field",
                "Programme Title=Rivers");
        assertThat(Fixes.describe(copy).properties())
                .filteredOn(property -> property.name().startsWith("Part 1"))
                .singleElement()
                .matches(part -> part.value().startsWith("01:00:00:"));
        assertThat(Fixes.mediaInfo(copy))
                .contains("Programme Title: Rivers", "Line Up Start: 00:59:59:22")
                .doesNotContainPattern("(10:00:00|09:59:\\d\\d):\\d\\d");
    }
}
