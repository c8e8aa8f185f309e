package org.stemscope.charts;

import java.awt.Color;
import java.util.List;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Stem;

/** The colours of the charts. */
public enum ChartTheme {
    DARK(
            0x26292E, 0x1B1E22, 0x3A3F46, 0xD5D9DE, 0x959CA4, 0xFF5A4F, 0x4CC2B0, 0x5AA9F0, 0xB790F5, 0xE89A5C,
            0x9CC75A, 0xEE86B5),
    LIGHT(
            0xF2F2F2, 0xFFFFFF, 0xD3D7DC, 0x1D2126, 0x646B73, 0xD92D20, 0x15917F, 0x2A78C8, 0x8257CF, 0xC26A1F,
            0x5C8A1C, 0xC2457F);

    private final int background;
    private final int lane;
    private final int grid;
    private final int text;
    private final int quiet;
    private final int fault;

    @SuppressWarnings("ImmutableEnumChecker") // Never written to or handed out.
    private final int[] stems;

    ChartTheme(int background, int lane, int grid, int text, int quiet, int fault, int... stems) {
        this.background = background;
        this.lane = lane;
        this.grid = grid;
        this.text = text;
        this.quiet = quiet;
        this.fault = fault;
        this.stems = stems;
    }

    public static Color translucent(Color colour, int alpha) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
    }

    public Color background() {
        return new Color(background);
    }

    public Color lane() {
        return new Color(lane);
    }

    public Color grid() {
        return new Color(grid);
    }

    public Color text() {
        return new Color(text);
    }

    public Color quiet() {
        return new Color(quiet);
    }

    public Color fault() {
        return new Color(fault);
    }

    /** The colour of the first of these stems that has the channel; grey if none has. */
    public Color of(ChannelRef channel, List<Stem> programmes) {
        for (int i = 0; i < programmes.size(); i++) {
            if (programmes.get(i).channels().contains(channel)) {
                return stem(i);
            }
        }
        return quiet();
    }

    public Color stem(int index) {
        return new Color(stems[index % stems.length]);
    }

    /** Halfway to a lane's background. It is opaque, since blending each bar is slow. */
    Color paler(Color colour) {
        return new Color(
                (colour.getRed() + lane().getRed()) / 2,
                (colour.getGreen() + lane().getGreen()) / 2,
                (colour.getBlue() + lane().getBlue()) / 2);
    }
}
