package org.stemscope.captions;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.stemscope.media.EditRate;

/** Interprets one CEA-708 service's codes. */
final class Cea708Service {
    private static final int EXTENSION = 0x10;
    private static final String G2_CODES = " !%*,012345" + "9:<=?vwxyz{|}~\u007f";
    private static final String G2 = "  …ŠŒ█‘’“”•" + "™šœ℠Ÿ⅛⅜⅝⅞│┐└─┘┌";

    /** The parameters of each command from 0x80 to 0x9f. */
    private static final String PARAMETERS = "00000000111111002320000466666666";

    final CueList cues;

    private final EditRate rate;
    private final Map<Integer, Cea708Window> windows = new TreeMap<>();
    private int current = -1;
    private byte[] pending = new byte[0];
    private long now = Long.MIN_VALUE;

    Cea708Service(EditRate rate) {
        this.rate = rate;
        cues = new CueList(rate);
    }

    /** A command whose parameters are still to come waits for the next block. */
    void accept(long frame, ByteBuffer block) {
        now = Math.max(now, frame);
        ByteBuffer codes = ByteBuffer.allocate(pending.length + block.remaining())
                .put(pending)
                .put(block)
                .flip();
        int at = 0;
        while (at < codes.limit() && at + sizeAt(codes, at) <= codes.limit()) {
            int size = sizeAt(codes, at);
            run(frame, codes.get(at) & 0xff, codes.slice(at + 1, size - 1));
            at += size;
        }
        pending = Arrays.copyOfRange(codes.array(), at, codes.limit());
        typed();
    }

    /** After a packet was lost. */
    void resynchronise() {
        pending = new byte[0];
    }

    private static int sizeAt(ByteBuffer codes, int at) {
        int code = codes.get(at) & 0xff;
        if (code != EXTENSION) {
            return code > 0x10 && code < 0x20
                    ? code / 8
                    : code >= 0x80 && code < 0xa0 ? 1 + PARAMETERS.charAt(code - 0x80) - '0' : 1;
        }
        int next = at + 1 < codes.limit() ? codes.get(at + 1) & 0xff : 0;
        if (next >= 0x90 && next < 0xa0) {
            return 3 + (at + 2 < codes.limit() ? codes.get(at + 2) & 0x1f : 0);
        }
        return 2 + (next < 0x20 ? next / 8 : next >= 0x80 && next < 0x90 ? next / 8 - 12 : 0);
    }

    private void run(long frame, int code, ByteBuffer parameters) {
        Cea708Window window = windows.get(current);
        if (code >= 0x80 && code < 0xa0) {
            typed();
            command(frame, code, parameters);
            cues.show(now, text(), isAtTop());
        } else if (window != null) {
            switch (code) {
                case 0x08 -> window.backspace();
                case 0x0c, 0x0d, 0x0e -> endLine(window, code);
                case EXTENSION -> {
                    int known = G2_CODES.indexOf(parameters.get(0) & 0xff);
                    if (known >= 0) {
                        window.put(G2.charAt(known));
                    }
                }
                case 0x18 ->
                    window.put(
                            Character.isISOControl(parameters.getChar(0))
                                            || Character.isSurrogate(parameters.getChar(0))
                                    ? ' '
                                    : parameters.getChar(0));
                default -> {
                    if (code >= ' ') {
                        window.put(code == 0x7f ? '♪' : (char) code);
                    }
                }
            }
        }
    }

    private void endLine(Cea708Window window, int code) {
        typed();
        if (code == 0x0d) {
            window.newLine();
        } else if (code == 0x0e) {
            window.clearLine();
        } else {
            window.clear();
            window.moveTo(0, 0);
        }
        if (window.visible) {
            cues.endLine();
            cues.show(now, text(), isAtTop());
        }
    }

    private void command(long frame, int code, ByteBuffer parameters) {
        if (code < 0x88 || code >= 0x98) {
            current = code & 7;
            if (code >= 0x98) {
                windows.computeIfAbsent(current, number -> new Cea708Window()).define(parameters);
            }
        } else if (code <= 0x8c) {
            for (int number : List.copyOf(windows.keySet())) {
                if (((parameters.get(0) >> number) & 1) != 0) {
                    change(number, code);
                }
            }
        } else if (code == 0x8d) {
            now = frame + Math.round((parameters.get(0) & 0xff) * rate.perSecond() / 10);
        } else if (code == 0x8e || code == 0x8f) {
            now = frame;
            windows.keySet().removeIf(number -> code == 0x8f);
        } else if (code == 0x92 && windows.containsKey(current)) {
            windows.get(current).moveTo(parameters.get(0), parameters.get(1));
        }
    }

    private void change(int number, int code) {
        Cea708Window window = Objects.requireNonNull(windows.get(number));
        switch (code) {
            case 0x88 -> window.clear();
            case 0x89, 0x8a -> window.visible = code == 0x89;
            case 0x8b -> window.visible = !window.visible;
            default -> windows.remove(number);
        }
    }

    private void typed() {
        cues.type(now, text(), isAtTop());
    }

    private Stream<Cea708Window> visible() {
        return windows.values().stream()
                .filter(window -> window.visible)
                .sorted(Comparator.comparingDouble(window -> window.height));
    }

    private String text() {
        return CueList.textOf(visible().flatMap(Cea708Window::rows));
    }

    private boolean isAtTop() {
        return visible().allMatch(window -> window.height < 0.5);
    }
}
