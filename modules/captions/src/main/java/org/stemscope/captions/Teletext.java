package org.stemscope.captions;

import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemscope.media.EditRate;
import org.stemscope.media.Track;

/** Gathers teletext packets into subtitle pages (ETSI EN 300 706, level 1.5), for the Latin alphabets. */
final class Teletext {
    private static final int COLUMNS = 40;
    private static final int ROWS = 24;
    private static final int START_BOX = 0x0b;
    private static final int ENHANCEMENT = 26;
    private static final int[] HAMMING = {
        0x15, 0x02, 0x49, 0x5e, 0x64, 0x73, 0x38, 0x2f, 0xd0, 0xc7, 0x8c, 0x9b, 0xa1, 0xb6, 0xfd, 0xea
    };
    private static final String NATIONAL_CODES = "#$@[\\]^_`{|}~";

    /**
     * By the header's bits C12 to C14, the first of them lowest: English, French, Swedish, Czech, German, Iberian,
     * Italian.
     */
    private static final List<String> NATIONAL = List.of(
            "£$@←½→↑#—¼‖¾÷",
            "éïàëêùî#èâôûç",
            "#¤ÉÄÖÅÜ_éäöåü",
            "#ůčťžýířéáěúš",
            "#$§ÄÖÜ^_°äöüß",
            "ç$¡áéíóú¿üñèà",
            "£$é°ç→↑#ùàòèì");

    private static final String ACCENTS =
            " \u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0323\u030a\u0327\u0332\u030b\u0328\u030c";
    private static final String SUPPLEMENT =
            " ¡¢£$¥#§¤‘“«←↑→↓°±²³×µ¶·÷’”»¼½¾¿                ―¹®©™♪₠‰α   ⅛⅜⅝⅞ΩÆĐªĦ ĲĿŁØŒºÞŦŊŉĸæđðħıĳŀłøœßþŧŋ ";

    private static final class Page {
        final CueList cues;
        char[][] rows = new char[ROWS][COLUMNS];
        final Map<Integer, Character> enhanced = new HashMap<>();
        int national;
        int activeRow;
        long changed;

        Page(EditRate rate) {
            cues = new CueList(rate);
        }
    }

    private final EditRate rate;
    private final Map<String, Page> pages = new TreeMap<>();
    private final Map<Integer, Page> open = new HashMap<>();

    Teletext(EditRate rate) {
        this.rate = rate;
    }

    /** A packet's row in its high bits and its magazine in the low three; negative if it cannot be read. */
    static int address(ByteBuffer packet) {
        return nibble(packet, 0) | (nibble(packet, 1) << 4);
    }

    /** Of a header, such as "801". */
    static String pageNumber(ByteBuffer packet) {
        return String.format(
                Locale.ROOT,
                "%d%02X",
                ((address(packet) - 1) & 7) + 1,
                (nibble(packet, 2) | (nibble(packet, 3) << 4)) & 0xff);
    }

    /** Only what is boxed is shown, where a row has boxes. */
    static char[] characters(ByteBuffer packet, int national) {
        char[] row = new char[COLUMNS];
        boolean shown = IntStream.range(0, COLUMNS).noneMatch(i -> (packet.get(2 + i) & 0x7f) == START_BOX);
        for (int i = 0; i < COLUMNS; i++) {
            int code = packet.get(2 + i) & 0x7f;
            int special = NATIONAL_CODES.indexOf(code);
            shown = code == START_BOX || (shown && code != START_BOX - 1);
            if (shown && code >= ' ' && Integer.bitCount(packet.get(2 + i) & 0xff) % 2 == 1) {
                row[i] = special >= 0 ? NATIONAL.get(national).charAt(special) : code == 0x7f ? '█' : (char) code;
            }
        }
        return row;
    }

    void accept(long frame, ByteBuffer packet) {
        int address = address(packet);
        Page page = open.get(address & 7);
        if (address >> 3 == 0) {
            header(frame, packet, address & 7);
        } else if (page != null && address > 0 && address >> 3 < ROWS) {
            page.rows[address >> 3] = characters(packet, page.national);
            page.changed = frame;
        } else if (page != null && address >> 3 == ENHANCEMENT) {
            enhance(page, packet);
        }
    }

    /** A header ends the page before it: that of its magazine, or in serial mode that of any. */
    private void header(long frame, ByteBuffer packet, int magazine) {
        int options = Math.max(0, nibble(packet, 9));
        for (int each : List.copyOf(open.keySet())) {
            if (each == magazine || options % 2 == 1) {
                show(Objects.requireNonNull(open.remove(each)));
            }
        }
        String number = pageNumber(packet);
        if (number.matches("\\d{3}") && (nibble(packet, 7) >= 8 || pages.containsKey(number))) {
            Page page = pages.computeIfAbsent(number, each -> new Page(rate));
            if (nibble(packet, 5) >= 8) {
                page.rows = new char[ROWS][COLUMNS];
                page.enhanced.clear();
            }
            page.national = (options >> 1) % NATIONAL.size();
            page.changed = frame;
            open.put(magazine, page);
        }
    }

    /** Thirteen triplets of Hamming 24/18, which place accented and supplementary characters. */
    private static void enhance(Page page, ByteBuffer packet) {
        for (int at = 3; at + 3 <= packet.limit(); at += 3) {
            int address =
                    ((packet.get(at) >> 2) & 1) | ((packet.get(at) >> 3) & 0x0e) | ((packet.get(at + 1) & 3) << 4);
            int mode = (packet.get(at + 1) >> 2) & 0x1f;
            int data = packet.get(at + 2) & 0x7f;
            if (address >= COLUMNS) {
                page.activeRow = mode == 1 || mode == 4 ? address - COLUMNS : page.activeRow;
            } else if (mode >= 0x0f && data >= ' ') {
                page.enhanced.put(
                        page.activeRow * COLUMNS + address,
                        mode == 0x0f
                                ? SUPPLEMENT.charAt(data - ' ')
                                : Normalizer.normalize(
                                                "" + (char) data + ACCENTS.charAt(mode - 0x10), Normalizer.Form.NFC)
                                        .charAt(0));
            }
        }
    }

    private static void show(Page page) {
        page.enhanced.forEach((cell, character) -> page.rows[cell / COLUMNS][cell % COLUMNS] = character);
        page.cues.show(
                page.changed,
                CueList.textOf(Stream.of(page.rows)),
                CueList.textOf(Stream.of(page.rows).skip(ROWS / 2)).isEmpty());
    }

    /** Hamming 8/4, with one wrong bit put right; negative if there are more. */
    private static int nibble(ByteBuffer packet, int at) {
        return IntStream.range(0, HAMMING.length)
                .filter(value -> Integer.bitCount((HAMMING[value] ^ packet.get(at)) & 0xff) <= 1)
                .findFirst()
                .orElse(-1);
    }

    List<CaptionService> finish(Track track) {
        open.values().forEach(Teletext::show);
        return pages.entrySet().stream()
                .map(page -> new CaptionService(
                        "T" + page.getKey(),
                        track.id(),
                        "Teletext",
                        null,
                        page.getValue().cues.finish(track.info().duration()),
                        List.of()))
                .filter(service -> !service.cues().isEmpty())
                .toList();
    }
}
