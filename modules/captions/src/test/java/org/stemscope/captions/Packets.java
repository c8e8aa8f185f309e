package org.stemscope.captions;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemscope.media.DataTrack;
import org.stemscope.media.EditRate;
import org.stemscope.media.Position;
import org.stemscope.media.Storage;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;
import org.stemscope.media.TrackInfo;
import org.stemscope.mxf.explore.AncillaryData;
import org.stemscope.testing.Reference;

/** Caption data built from the standards' tables, without the product's code. */
final class Packets {
    static final EditRate RATE = new EditRate(30_000, 1001);
    static final Timeline TIMELINE = new Timeline(Timecode.parse("01:00:00;00", RATE, true), new Position(300, RATE));
    static final DataTrack TRACK =
            new DataTrack(new TrackInfo("D1", "", "Timed text", RATE, 300, Storage.NONE, List.of()));

    private Packets() {}

    static int odd(int value) {
        return Integer.bitCount(value) % 2 == 1 ? value : value | 0x80;
    }

    /** One pair for each word: four hex digits, a dot for padding, or {@code 'text} for as many as that takes. */
    static List<Integer> pairs(String script) {
        List<Integer> pairs = new ArrayList<>();
        for (String word : script.split(" ", -1)) {
            if (word.startsWith("'")) {
                String text = word.substring(1).replace('_', ' ') + "\0";
                IntStream.range(0, text.length() / 2)
                        .forEach(i -> pairs.add((text.charAt(2 * i) << 8) | text.charAt(2 * i + 1)));
            } else {
                pairs.add(word.equals(".") ? 0 : Integer.parseInt(word, 16));
            }
        }
        return pairs.stream()
                .map(pair -> (odd(pair >> 8) << 8) | odd(pair & 0xff))
                .toList();
    }

    /** @param triplets in hex */
    static byte[] cdp(int counter, String triplets) {
        byte[] bytes = HexFormat.of()
                .parseHex(String.format(
                        Locale.ROOT,
                        "9669%02x4f43%04x72%02x%s74%04x00",
                        13 + triplets.length() / 2,
                        counter,
                        0xe0 | (triplets.length() / 6),
                        triplets,
                        counter));
        bytes[bytes.length - 1] =
                (byte) -IntStream.range(0, bytes.length).map(i -> bytes[i]).sum();
        return bytes;
    }

    /** The triplets of one CEA-708 packet with one service block, given in hex. */
    static String digital(int service, String block) {
        String body = (service < 7
                        ? "%02x".formatted((service << 5) | (block.length() / 2))
                        : "%02x%02x".formatted(0xe0 | (block.length() / 2), service))
                + block;
        String packet = "%02x".formatted((body.length() / 2 + 2) / 2) + body + (body.length() % 4 == 0 ? "00" : "");
        return "ff" + packet.replaceAll("(....)(?=.)", "$1fe");
    }

    static String hex(String text) {
        return HexFormat.of().formatHex(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** One packet in each frame. */
    static Captions decode(int identifier, List<byte[]> payloads) {
        AncillaryCaptions reader = new AncillaryCaptions(TRACK);
        IntStream.range(0, payloads.size())
                .forEach(frame -> reader.accept(
                        new AncillaryData.Item(frame, 9, identifier, ByteBuffer.wrap(payloads.get(frame)), 0)));
        return reader.finish(TIMELINE);
    }

    /** The triplets of each frame, in packets that count on. */
    static List<byte[]> cdps(List<String> triplets) {
        return IntStream.range(0, triplets.size())
                .mapToObj(frame -> cdp(frame, triplets.get(frame)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    static List<byte[]> line21(int field, String script) {
        return cdps(pairs(script).stream()
                .map(pair -> "%02x%04x".formatted(0xfc + field, pair))
                .toList());
    }

    static List<String> cues(CaptionService service) {
        return service.cues().stream()
                .map(cue ->
                        cue.range().from().frame(RATE) + "-" + cue.range().to().frame(RATE) + " " + cue.text())
                .toList();
    }

    /** An MXF with these packets as its ST 436 track, which FFmpeg makes from an MCC file. */
    static Path mxf(List<byte[]> cdps, Path folder) throws IOException {
        StringBuilder mcc = new StringBuilder("File Format=MacCaption_MCC V1.0\n\nTime Code Rate=30DF\n\n");
        for (int frame = 0; frame < cdps.size(); frame++) {
            mcc.append(String.format(
                    Locale.ROOT,
                    "00:00:%02d:%02d\t6101%02X%s00\n",
                    frame / 30,
                    frame % 30,
                    cdps.get(frame).length,
                    HexFormat.of().withUpperCase().formatHex(cdps.get(frame))));
        }
        Path master = folder.resolve("captioned.mxf");
        Reference.ffmpeg(
                "-f",
                "lavfi",
                "-i",
                "color=s=160x90:r=30000/1001,trim=end_frame=" + cdps.size(),
                "-eia608_extract",
                0,
                "-i",
                Files.writeString(folder.resolve("in.mcc"), mcc),
                "-map",
                0,
                "-map",
                1,
                "-c:d",
                "copy",
                "-timecode",
                "01:00:00;00",
                master);
        return master;
    }
}
