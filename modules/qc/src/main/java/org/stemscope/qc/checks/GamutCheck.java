package org.stemscope.qc.checks;

import org.openide.util.lookup.ServiceProvider;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Setting;

/** Finds red, green or blue outside the preferred range of EBU R 103. */
@ServiceProvider(service = Check.class, position = 624)
public final class GamutCheck extends PictureCheck {
    private static final Setting.Limit SHARE =
            new Setting.Limit("maxPercent", "Allowed share of the picture (%)", 1, 0, 100);

    public GamutCheck() {
        super("gamut", "Gamut", SHARE);
    }

    @Override
    void judge(Inspection inspection, Frames frames) {
        judgeShare(inspection, frames, frames::outOfGamutPercent, inspection.value(SHARE), "Red, green or blue");
    }
}
