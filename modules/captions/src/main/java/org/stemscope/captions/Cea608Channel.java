package org.stemscope.captions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemscope.media.EditRate;
import org.stemscope.media.Position;

/** One of the four caption channels of CEA-608: its two memories of 15 rows, in pop-on, roll-up and paint-on. */
final class Cea608Channel {
    private static final int ROWS = 15;
    private static final int COLUMNS = 32;

    /** The row of a preamble address code, by the low bits of its first byte and bit 5 of its second. */
    private static final int[] PREAMBLE_ROWS = {10, 10, 0, 1, 2, 3, 11, 12, 13, 14, 4, 5, 6, 7, 8, 9};

    private static final String NOT_ASCII = "*\\^_`{|}~\u007f";
    private static final String INSTEAD = "áéíóúç÷Ññ█";
    private static final String SPECIAL = "®°½¿™¢£♪à èâêîôû";
    private static final String EXTENDED = "ÁÉÓÚÜü‘¡*’—©℠•“”ÀÂÇÈÊËëÎÏïÔÙùÛ«»ÃãÍÌìÒòÕõ{}\\^_|~ÄäÖöß¥¤│ÅåØø┌┐└┘";

    private enum Style {
        POP_ON,
        ROLL_UP,
        PAINT_ON
    }

    final CueList cues;
    final List<CaptionService.Code> codes = new ArrayList<>();

    private final EditRate rate;
    private char[][] shown = new char[ROWS][COLUMNS];
    private char[][] hidden = new char[ROWS][COLUMNS];
    private Style style = Style.POP_ON;
    private boolean textMode;
    private int depth = 2;
    private int row = ROWS - 1;
    private int column;

    Cea608Channel(EditRate rate) {
        this.rate = rate;
        cues = new CueList(rate);
    }

    void keep(long frame, int first, int second) {
        codes.add(new CaptionService.Code(new Position(frame, rate), (first << 8) | second));
    }

    void character(long frame, int code) {
        if (code >= ' ') {
            int special = NOT_ASCII.indexOf(code);
            put(frame, special < 0 ? (char) code : INSTEAD.charAt(special));
        }
    }

    /** @param first from 0x10 to 0x17, as on channel 1 */
    void control(long frame, int first, int second) {
        if (first == 0x14 && second >= 0x20 && second < 0x30) {
            command(frame, second);
        } else if (textMode || second < 0x20) {
            return;
        } else if (second >= 0x40) {
            moveTo(PREAMBLE_ROWS[(first & 7) * 2 + ((second >> 5) & 1)]);
            column = (second & 0x10) == 0 ? 0 : (second & 0x0e) * 2;
        } else if (first == 0x11) {
            // A change of colour or italics takes a cell.
            put(frame, second < 0x30 ? ' ' : SPECIAL.charAt(second - 0x30));
        } else if (first == 0x12 || first == 0x13) {
            // It replaces the plain character that is sent before it for older decoders.
            column = Math.max(0, column - 1);
            put(frame, EXTENDED.charAt((first - 0x12) * 32 + second - 0x20));
        } else if (first == 0x17 && second >= 0x21 && second <= 0x23) {
            column = Math.min(COLUMNS - 1, column + second - 0x20);
        }
    }

    private void command(long frame, int code) {
        switch (code) {
            case 0x20, 0x29 -> {
                style = code == 0x20 ? Style.POP_ON : Style.PAINT_ON;
                textMode = false;
            }
            case 0x25, 0x26, 0x27 -> rollUp(frame, code - 0x23);
            case 0x2a, 0x2b -> textMode = true;
            case 0x2c -> {
                shown = new char[ROWS][COLUMNS];
                cues.show(frame, "", false);
            }
            case 0x2e -> hidden = new char[ROWS][COLUMNS];
            case 0x2f -> {
                char[][] loaded = hidden;
                hidden = shown;
                shown = loaded;
                style = Style.POP_ON;
                textMode = false;
                cues.replace(frame, text(), isAtTop());
            }
            default -> {
                if (!textMode) {
                    edit(frame, code);
                }
            }
        }
    }

    private void edit(long frame, int code) {
        if (code == 0x21 || code == 0x24) {
            column = code == 0x21 ? Math.max(0, column - 1) : column;
            Arrays.fill(memory()[row], column, code == 0x21 ? column + 1 : COLUMNS, '\0');
            typed(frame);
        } else if (code == 0x2d && style == Style.ROLL_UP) {
            char[][] rolled = new char[ROWS][COLUMNS];
            IntStream.range(Math.max(0, row - depth + 1), row).forEach(each -> rolled[each] = shown[each + 1]);
            shown = rolled;
            column = 0;
            cues.endLine();
            cues.show(frame, text(), isAtTop());
        }
    }

    private void rollUp(long frame, int rows) {
        if (style != Style.ROLL_UP) {
            shown = new char[ROWS][COLUMNS];
            hidden = new char[ROWS][COLUMNS];
            row = ROWS - 1;
            column = 0;
            cues.show(frame, "", false);
        }
        style = Style.ROLL_UP;
        textMode = false;
        depth = rows;
    }

    /** A roll-up window moves with its base row. */
    private void moveTo(int target) {
        int base = style == Style.ROLL_UP ? Math.max(depth - 1, target) : target;
        if (style == Style.ROLL_UP && base != row) {
            char[][] moved = new char[ROWS][COLUMNS];
            IntStream.range(0, Math.min(depth, row + 1)).forEach(up -> moved[base - up] = shown[row - up]);
            shown = moved;
        }
        row = base;
    }

    private void put(long frame, char character) {
        if (!textMode) {
            memory()[row][Math.min(column, COLUMNS - 1)] = character;
            column = Math.min(COLUMNS, column + 1);
            typed(frame);
        }
    }

    private void typed(long frame) {
        if (style != Style.POP_ON) {
            cues.type(frame, text(), isAtTop());
        }
    }

    private char[][] memory() {
        return style == Style.POP_ON ? hidden : shown;
    }

    private String text() {
        return CueList.textOf(Stream.of(shown));
    }

    private boolean isAtTop() {
        return CueList.textOf(Stream.of(shown).skip(ROWS / 2)).isEmpty();
    }
}
