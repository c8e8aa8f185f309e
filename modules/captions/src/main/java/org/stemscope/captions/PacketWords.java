package org.stemscope.captions;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.mxf.explore.AncillaryData;

/** Says what a caption, teletext or AFD packet holds. */
@ServiceProvider(service = AncillaryData.Describer.class)
public final class PacketWords implements AncillaryData.Describer {
    private static final int AFD = 0x4105;
    private static final List<String> COMMANDS =
            List.of("RCL BS AOF AON DER RU2 RU3 RU4 FON RDC TR RTD EDM CR ENM EOC".split(" ", -1));
    private static final Map<Integer, String> FORMATS = Map.of(
            0,
            "undefined",
            2,
            "16:9 at the top",
            3,
            "14:9 at the top",
            4,
            "wider than 16:9, centred",
            8,
            "the full frame",
            9,
            "4:3, centred",
            10,
            "16:9, centred",
            11,
            "14:9, centred",
            13,
            "4:3 with a 14:9 centre",
            14,
            "16:9 with a 14:9 centre");

    @Override
    public Optional<String> describe(int identifier, ByteBuffer payload) {
        return switch (identifier) {
            case AncillaryCaptions.CDP -> Cdp.of(payload).map(PacketWords::cdp);
            case AncillaryCaptions.OP47 -> Op47.of(payload).map(PacketWords::op47);
            case AncillaryCaptions.OP47_MULTIPACKET ->
                Op47.unpacked(payload).stream()
                        .flatMap(inner -> Op47.of(inner).stream())
                        .map(PacketWords::op47)
                        .reduce((one, other) -> one + " " + other);
            case AncillaryCaptions.BARE_608 ->
                payload.limit() < 3
                        ? Optional.empty()
                        : Optional.of("Field " + (payload.get(0) < 0 ? 1 : 2) + ": " + pair(payload.getChar(1)) + ".");
            case AFD -> payload.limit() < 1 ? Optional.empty() : Optional.of(afd(payload));
            default -> Optional.empty();
        };
    }

    private static String cdp(Cdp cdp) {
        List<String> words =
                new ArrayList<>(List.of("Counter " + cdp.counter(), cdp.whole() ? "checksum right" : "checksum WRONG"));
        int digital = 0;
        for (int at = 0; at + 3 <= cdp.triplets().limit(); at += 3) {
            int kind = cdp.triplets().get(at) & 7;
            if (kind == 4 || kind == 5) {
                words.add("608 field " + (kind - 3) + ": " + pair(cdp.triplets().getChar(at + 1)));
            }
            digital += kind >= 6 ? 2 : 0;
        }
        words.add(digital == 0 ? "708: padding" : "708: " + digital + " bytes");
        cdp.languages().forEach((service, language) -> words.add(service + " " + language.replaceAll("[^ -~]", "")));
        return String.join("; ", words) + ".";
    }

    private static String pair(int bytes) {
        int first = (bytes >> 8) & 0x7f;
        int second = bytes & 0x7f;
        if (first >= ' ') {
            return "“" + (char) first + (second >= ' ' ? String.valueOf((char) second) : "") + "”";
        }
        if (first < 0x10) {
            return first == 0 ? "padding" : "extended data";
        }
        return (first & 0x16) == 0x14 && second >> 4 == 2
                ? COMMANDS.get(second & 0x0f)
                : second >= 0x40 ? "row and column" : "style or special character";
    }

    private static String op47(Op47 packet) {
        Stream<String> rows = packet.rows().stream().map(row -> {
            int number = Teletext.address(row) >> 3;
            return number == 0
                    ? "header of page " + Teletext.pageNumber(row)
                    : number < 0 || number > 24
                            ? "packet " + (number < 0 ? "unreadable" : number)
                            : "row " + number + ": “" + CueList.textOf(Stream.<char[]>of(Teletext.characters(row, 0)))
                                    + "”";
        });
        return Stream.concat(
                                Stream.of(
                                        "Counter " + packet.counter(),
                                        packet.whole() ? "checksum right" : "checksum WRONG"),
                                rows)
                        .collect(Collectors.joining("; "))
                + ".";
    }

    /** SMPTE ST 2016-3. */
    private static String afd(ByteBuffer payload) {
        int code = (payload.get(0) >> 3) & 0x0f;
        int bars = payload.limit() < 8 ? 0 : payload.get(3) & 0xf0;
        return "AFD " + code + " in a " + ((payload.get(0) & 4) == 0 ? "4:3" : "16:9") + " frame: "
                + (code == 15 ? "16:9 with a 4:3 centre" : FORMATS.getOrDefault(code, "reserved"))
                + (bars == 0
                        ? ""
                        : "; bars " + (bars >= 0x40 ? "above line " : "left of pixel ") + (payload.getChar(4) & 0x3fff)
                                + " and from " + (payload.getChar(6) & 0x3fff))
                + ".";
    }
}
