package org.stemscope.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes small IMF and DCP packages from the standards' element names, without the product's code. */
public final class TestPackage {
    private final Path folder;
    private final Map<String, String> paths = new LinkedHashMap<>();

    public TestPackage(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
    }

    /** The id that a file of this name has in any package. */
    public static String id(String name) {
        return "urn:uuid:" + UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8));
    }

    /** One second of mono, 24-bit sound from an FFmpeg expression. */
    public Path sound(String name, String expression) {
        Reference.ffmpeg(
                "-f",
                "lavfi",
                "-i",
                "aevalsrc='" + expression + "':s=48000:d=1",
                "-c:a",
                "pcm_s24le",
                "-f",
                "mxf_opatom",
                "-mxf_audio_edit_rate",
                25,
                list(name));
        return folder.resolve(name);
    }

    /** 25 frames at 25 fps, whose luma starts here and rises by two in each. */
    public Path picture(String name, int luma) {
        Reference.ffmpeg(
                "-f",
                "lavfi",
                "-i",
                "nullsrc=s=64x64:r=25:d=1,geq=lum=" + luma + "+2*N:cb=128:cr=128",
                "-c:v",
                "mpeg2video",
                "-g",
                1,
                "-q:v",
                1,
                list(name));
        return folder.resolve(name);
    }

    public Path text(String name, String content) throws IOException {
        return Files.writeString(list(name), content);
    }

    /** Has the asset map give a file's path in another way. */
    public TestPackage spell(String name, String path) {
        paths.put(name, path);
        return this;
    }

    /** An IMF resource in samples or frames, by the file's name. */
    public static String resource(String name, int rate, long intrinsic, long entry, long duration, long repeats) {
        return "<Resource><Id>" + id(name + entry + duration) + "</Id><EditRate>" + rate
                + " 1</EditRate><IntrinsicDuration>" + intrinsic + "</IntrinsicDuration><EntryPoint>" + entry
                + "</EntryPoint><SourceDuration>" + duration + "</SourceDuration><RepeatCount>" + repeats
                + "</RepeatCount><TrackFileId>" + id(name) + "</TrackFileId></Resource>\n";
    }

    /** @param kind such as {@code MainAudio}, which is also its track's name */
    public static String sequence(String kind, String... resources) {
        return "<cc:" + kind + "Sequence><Id>" + id(kind + resources.length) + "</Id><TrackId>" + id(kind)
                + "</TrackId><ResourceList>" + String.join("", resources) + "</ResourceList></cc:" + kind + "Sequence>";
    }

    /** At 25 fps from 10:00:00:00. Each segment is its sequences. */
    public static String imf(String... segments) {
        return "<CompositionPlaylist xmlns=\"http://www.smpte-ra.org/schemas/2067-3/2016\""
                + " xmlns:cc=\"http://www.smpte-ra.org/schemas/2067-2/2016\">\n"
                + "<Id>"
                + id(String.join("", segments))
                + "</Id><ContentTitle>Edited</ContentTitle><CompositionTimecode><TimecodeDropFrame>false</TimecodeDropFrame><TimecodeRate>25</TimecodeRate><TimecodeStartAddress>10:00:00:00</TimecodeStartAddress></CompositionTimecode><EditRate>25"
                + " 1</EditRate><SegmentList>\n"
                + Stream.of(segments)
                        .map(segment -> "<Segment><SequenceList>" + segment + "</SequenceList></Segment>")
                        .collect(Collectors.joining())
                + "</SegmentList></CompositionPlaylist>";
    }

    /** A DCP's asset in frames at 25 fps, of a file that has 25. */
    public static String asset(String kind, String name, long entry, long duration, String more) {
        return "<" + kind + "><Id>" + id(name)
                + "</Id><EditRate>25 1</EditRate><IntrinsicDuration>25</IntrinsicDuration><EntryPoint>" + entry
                + "</EntryPoint><Duration>" + duration + "</Duration>" + more + "</" + kind + ">";
    }

    /** An Interop playlist. Each reel is its assets. */
    public static String dcp(String... reels) {
        return "<CompositionPlaylist"
                + " xmlns=\"http://www.digicine.com/PROTO-ASDCP-CPL-20040511#\"><ContentTitleText>Feature</ContentTitleText><ReelList>"
                + Stream.of(reels)
                        .map(reel -> "<Reel><AssetList>" + reel + "</AssetList></Reel>")
                        .collect(Collectors.joining())
                + "</ReelList></CompositionPlaylist>";
    }

    /** Writes the packing list and the asset map for the files so far, and returns the folder. */
    public Path seal() throws IOException {
        StringBuilder list = new StringBuilder();
        paths.remove("PKL.xml");
        for (String name : paths.keySet()) {
            byte[] bytes = Files.readAllBytes(folder.resolve(name));
            list.append("<Asset><Id>" + id(name) + "</Id><Hash>"
                    + Base64.getEncoder().encodeToString(sha1(bytes)) + "</Hash><Size>" + bytes.length
                    + "</Size></Asset>");
        }
        text("PKL.xml", "<PackingList><AssetList>" + list + "</AssetList></PackingList>");
        Files.writeString(
                folder.resolve("ASSETMAP.xml"),
                "<AssetMap><AssetList>"
                        + paths.entrySet().stream()
                                .map(each -> "<Asset><Id>" + id(each.getKey()) + "</Id><ChunkList><Chunk><Path>"
                                        + each.getValue() + "</Path></Chunk></ChunkList></Asset>")
                                .collect(Collectors.joining())
                        + "</AssetList></AssetMap>");
        return folder;
    }

    private Path list(String name) {
        paths.putIfAbsent(name, name);
        return folder.resolve(name);
    }

    private static byte[] sha1(byte[] bytes) {
        try {
            return MessageDigest.getInstance("SHA-1").digest(bytes);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError(e);
        }
    }
}
