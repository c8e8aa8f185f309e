package org.stemscope.composition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stemscope.testing.TestPackage.asset;
import static org.stemscope.testing.TestPackage.dcp;
import static org.stemscope.testing.TestPackage.imf;
import static org.stemscope.testing.TestPackage.resource;
import static org.stemscope.testing.TestPackage.sequence;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemscope.captions.Captions;
import org.stemscope.export.ExportMonitor;
import org.stemscope.export.ExportPlan;
import org.stemscope.export.ExportRequest;
import org.stemscope.export.ExportResult;
import org.stemscope.export.Exporter;
import org.stemscope.export.Planner;
import org.stemscope.export.Survey;
import org.stemscope.ffmpeg.Ffmpeg;
import org.stemscope.ffmpeg.picture.PictureReader;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Originals;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;
import org.stemscope.qc.Profiles;
import org.stemscope.qc.Qc;
import org.stemscope.qc.compare.Comparison;
import org.stemscope.qc.spi.Finding;
import org.stemscope.testing.Corpus;
import org.stemscope.testing.Reference;
import org.stemscope.testing.TestPackage;

class TimelineTest {
    @TempDir
    Path folder;

    /** Two segments of 20 and 15 frames, with entry points between frames and repeats. */
    private Path edited() throws IOException {
        TestPackage files = new TestPackage(folder.resolve("imp"));
        files.sound("a.mxf", "sin(n*n/9000)/2");
        files.sound("b.mxf", "cos(n/7)/3");
        files.picture("one.mxf", 30);
        files.picture("two.mxf", 130);
        files.text(
                "CPL.xml",
                imf(
                        sequence("MainImage", resource("one.mxf", 25, 25, 3, 10, 2))
                                + sequence(
                                        "MainAudio",
                                        resource("a.mxf", 48_000, 48_000, 1001, 7, 3),
                                        resource("b.mxf", 48_000, 48_000, 13, 38_379, 1)),
                        sequence("MainImage", resource("two.mxf", 25, 25, 10, 15, 1))
                                + sequence("MainAudio", resource("a.mxf", 48_000, 48_000, 19_200, 28_800, 1))));
        return files.seal();
    }

    private Path export(Path source, ExportRequest request) throws IOException {
        return Exporter.run(source, request.withFolder(folder.resolve("out")).withOverwrite(true), ExportMonitor.NONE)
                .files()
                .get(0);
    }

    private static int[] lumas(Path movie) {
        byte[] frames = Reference.ffmpeg(
                        "-i",
                        movie,
                        "-an",
                        "-vf",
                        "scale=2:2,format=yuv444p,extractplanes=y",
                        "-fps_mode",
                        "passthrough",
                        "-f",
                        "rawvideo",
                        "-")
                .bytes();
        return IntStream.range(0, frames.length / 4)
                .map(i -> ((frames[4 * i] & 0xff) + 1) / 2 * 2)
                .toArray();
    }

    @Test
    void aStemOfAnEditedPlaylistEqualsFfmpegsOwnReadingOfIt() throws IOException {
        Path imp = edited();
        int[] a = Reference.samples(imp.resolve("a.mxf"), 0)[0];
        int[] b = Reference.samples(imp.resolve("b.mxf"), 0)[0];
        int[] expected = IntStream.range(0, 67_200)
                .map(i -> i < 21 ? a[1001 + i % 7] : i < 38_400 ? b[13 + i - 21] : a[i - 19_200])
                .toArray();
        Path stem = export(imp, ExportRequest.of("wav"));
        assertThat(Reference.samples(stem, 0)[0]).isEqualTo(expected);
        assertThat(Reference.probe(stem).at("/format/tags/time_reference").asLong())
                .isEqualTo(1_728_000_000L);
        assertThat(Reference.samples(export(imp, ExportRequest.of("flac").withRange("10:00:00:19", "22f")), 0)[0])
                .isEqualTo(Arrays.copyOfRange(expected, 36_480, 42_240));
    }

    @Test
    void realTrackFilesUnderAnEditEqualFfmpegsImfDemuxer() throws IOException {
        Path imp = Files.createDirectory(folder.resolve("real"));
        try (Stream<Path> files = Files.list(Corpus.sample("packages/imf-two-reels"))) {
            for (Path file : files.toList()) {
                Files.write(imp.resolve(file.getFileName()), Files.readAllBytes(file));
            }
        }
        Path cpl = Media.playlistsIn(imp).keySet().iterator().next();
        // FFmpeg cannot open the ACES pictures of this package, so the playlist keeps only its sound.
        String text = Files.readString(cpl).replaceAll("(?s)<cc:MainImageSequence.*?</cc:MainImageSequence>", "");
        String sound = text.substring(
                text.indexOf("<Resource ", text.indexOf("<cc:MainAudioSequence")),
                text.lastIndexOf("</Resource>") + 11);
        String bare = sound.replaceAll("<(EntryPoint|SourceDuration|RepeatCount)>.*?</\\1>", "");
        Files.writeString(
                cpl,
                text.replace(
                        sound,
                        bare.replace(
                                        "</IntrinsicDuration>",
                                        "</IntrinsicDuration><EntryPoint>4001</EntryPoint><SourceDuration>3003</SourceDuration><RepeatCount>2</RepeatCount>")
                                + bare.replace(
                                        "</IntrinsicDuration>",
                                        "</IntrinsicDuration><EntryPoint>17</EntryPoint><SourceDuration>10010</SourceDuration>")));
        byte[] witness = Reference.ffmpeg("-f", "imf", "-i", cpl, "-map", "0:a", "-f", "s32le", "-")
                .bytes();
        Path stem = export(cpl, ExportRequest.of("wav").withStems("auto", List.of()));
        assertThat(witness).hasSize(16_016 * 6 * 4);
        assertThat(Reference.md5(stem)).isEqualTo(Reference.md5(witness));
        assertThat(stem.toString()).endsWith("_5.1 de-DE.wav");
    }

    @Test
    void thePictureIsJoinedAtExactFramesInExportsInThePlayerAndInQc() throws IOException {
        Path imp = edited();
        int[] expected = IntStream.range(0, 35)
                .map(frame -> frame < 20 ? 36 + 2 * (frame % 10) : 150 + 2 * (frame - 20))
                .toArray();
        assertThat(lumas(export(imp, ExportRequest.of("mov")))).isEqualTo(expected);
        assertThat(lumas(export(imp, ExportRequest.of("mov").withRange("18f", "23f"))))
                .isEqualTo(Arrays.copyOfRange(expected, 18, 23));
        try (MediaSource source = Media.open(imp);
                PictureReader reader =
                        PictureReader.open(source.file().videoTracks().get(0), () -> false)) {
            for (int frame : new int[] {34, 0, 19, 20, 10}) {
                assertThat((reader.read(frame, 8, 8)[0] & 0xff) * 219 / 255.0 + 16)
                        .isBetween(expected[frame] - 1.9, expected[frame] + 1.9);
            }
            Path profile = Files.writeString(folder.resolve("profile.json"), """
                {"version": 1, "name": "Pictures", "checks": {"decode": {"severity": "error"}, "black": {"severity": "error"}}}\
                """);
            assertThat(new Qc(source, Profiles.load(profile.toString()))
                            .run(Progress.NONE)
                            .findings())
                    .extracting(Finding::check)
                    .doesNotContain("decode", "black", "package", "structure");
        }
    }

    @Test
    void aVersionFileFindsItsOriginalAndSubtitlesRunAcrossReels() throws IOException {
        TestPackage original = new TestPackage(folder.resolve("far/ov"));
        original.picture("p.mxf", 30);
        int[] sound = Reference.samples(original.sound("s.mxf", "sin(n/5)/2"), 0)[0];
        TestPackage version = new TestPackage(folder.resolve("near/vf"));
        version.text(
                "sub.xml",
                "<DCSubtitle><Language>de</Language><Subtitle TimeIn='00:00:00:100'"
                        + " TimeOut='00:00:00:200'><Text>Hallo</Text></Subtitle></DCSubtitle>");
        version.text(
                "cpl.xml",
                dcp(
                        asset("MainPicture", "p.mxf", 0, 25, "")
                                + asset("MainSound", "s.mxf", 0, 25, "<Language>de</Language>"),
                        asset("MainPicture", "p.mxf", 5, 10, "")
                                + asset("MainSound", "s.mxf", 5, 10, "")
                                + asset("MainSubtitle", "sub.xml", 5, 10, "")));
        original.seal();
        Path vf = version.seal();
        try (MediaSource alone = Media.open(vf)) {
            assertThat(alone.file().warnings())
                    .hasSize(2)
                    .allMatch(warning -> warning.message().contains("--original"));
            assertThat(Captions.read(alone, Progress.NONE).service("D1").cues())
                    .extracting(cue -> cue.range().from().samples(1000) + "-"
                            + cue.range().to().samples(1000) + cue.text())
                    .containsExactly("1200-1400Hallo");
        }
        Files.move(folder.resolve("far/ov"), folder.resolve("near/ov"));
        Path stem = export(vf, ExportRequest.of("wav").withStems("auto", List.of()));
        assertThat(stem).hasFileName("cpl_Mono de.wav");
        assertThat(Reference.samples(stem, 0)[0])
                .isEqualTo(IntStream.range(0, 67_200)
                        .map(i -> sound[i < 48_000 ? i : i - 38_400])
                        .toArray());
        Files.move(folder.resolve("near/ov"), folder.resolve("far/ov"));
        Originals.add(folder.resolve("far"));
        ExportPlan plan =
                new Planner(Ffmpeg.bundled(), List.of()).plan(Survey.of(vf), ExportRequest.of("wav"), Progress.NONE);
        assertThat(plan.jobs().get(0).input())
                .containsSequence("--original", folder.resolve("far").toString());
    }

    @Test
    void aMissingResourceIsSilentAndAnEncryptedOneIsRefused() throws IOException {
        Path imp = edited();
        Files.delete(imp.resolve("b.mxf"));
        ExportResult result = Exporter.run(imp, ExportRequest.of("wav").withFolder(folder), ExportMonitor.NONE);
        assertThat(result.plan().warnings())
                .anyMatch(warning -> warning.message().contains("b.mxf is missing"));
        assertThat(Arrays.copyOfRange(Reference.samples(result.files().get(0), 0)[0], 21, 38_400))
                .containsOnly(0);
        Path cpl = imp.resolve("CPL.xml");
        Files.writeString(
                cpl, Files.readString(cpl).replace("</TrackFileId>", "</TrackFileId><KeyId>urn:uuid:1</KeyId>"));
        assertThatThrownBy(() -> export(cpl, ExportRequest.of("wav")))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining("encrypted");
    }

    @Test
    void copiesOfOnePlaylistDifferWhereAPictureFileDoes() throws IOException {
        Path imp = edited();
        Path copy = Files.createDirectory(folder.resolve("copy"));
        try (Stream<Path> files = Files.list(imp)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(file.getFileName()));
            }
        }
        assertThat(areSame(imp, copy)).isTrue();
        Files.copy(imp.resolve("one.mxf"), copy.resolve("two.mxf"), StandardCopyOption.REPLACE_EXISTING);
        assertThat(areSame(imp, copy)).isFalse();
    }

    private static boolean areSame(Path one, Path other) throws IOException {
        try (MediaSource first = Media.open(one);
                MediaSource second = Media.open(other)) {
            return Comparison.of(first, second, Progress.NONE).isSame();
        }
    }

    @Test
    void tenThousandResourcesInManyFilesKeepFewOpen() throws IOException {
        Assumptions.assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")));
        TestPackage files = new TestPackage(folder.resolve("many"));
        Path first = files.sound("0.mxf", "n/48000");
        for (int i = 1; i < 60; i++) {
            Files.copy(first, files.text(i + ".mxf", ""), StandardCopyOption.REPLACE_EXISTING);
        }
        files.text(
                "CPL.xml",
                imf(sequence(
                        "MainAudio",
                        IntStream.range(0, 10_000)
                                .mapToObj(i -> resource(i / 100 % 60 + ".mxf", 48_000, 48_000, i, 48, 1))
                                .toArray(String[]::new))));
        try (MediaSource source = Media.open(files.seal());
                PcmReader reader = source.pcm(source.file().channels())) {
            assertThat(openIn(folder)).isEqualTo(1);
            int[][] read = new int[1][480_000];
            reader.read(0, 480_000, read);
            int[] stored = Reference.samples(first, 0)[0];
            assertThat(read[0])
                    .isEqualTo(IntStream.range(0, 480_000)
                            .map(i -> stored[i / 48 + i % 48])
                            .toArray());
            assertThat(openIn(folder)).isLessThan(16);
        }
        assertThat(openIn(folder)).isZero();
    }

    private static long openIn(Path folder) throws IOException {
        long count = 0;
        for (File descriptor : new File("/proc/self/fd").listFiles()) {
            count +=
                    descriptor.getCanonicalPath().startsWith(folder.toRealPath().toString()) ? 1 : 0;
        }
        return count;
    }

    @ParameterizedTest
    @CsvSource({
        "imf-two-reels, imf, 6",
        "imf-phdr, imf, 6",
        "dcp-smpte, dcp, 6",
        "dcp-interop, dcp, 6",
        "dcp-version-file, dcp, 12"
    })
    void realPackagesOpenAndGiveTheirSound(String name, String container, int channels) throws IOException {
        try (MediaSource source = Media.open(Corpus.sample("packages/" + name))) {
            assertThat(source.file().container()).isEqualTo(container);
            assertThat(source.file().channels()).hasSize(channels);
            assertThat(Reference.samples(export(source.file().path(), ExportRequest.of("wav")), 0)[0])
                    .hasSize((int) source.file().timeline().end().samples(48_000));
        }
    }
}
