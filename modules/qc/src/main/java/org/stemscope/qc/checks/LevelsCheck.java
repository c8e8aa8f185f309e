package org.stemscope.qc.checks;

import org.openide.util.lookup.ServiceProvider;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Setting;

/** Finds luma outside the preferred range of EBU R 103. */
@ServiceProvider(service = Check.class, position = 620)
public final class LevelsCheck extends PictureCheck {
    private static final Setting.Limit SHARE =
            new Setting.Limit("maxPercent", "Allowed share of the picture (%)", 1, 0, 100);

    public LevelsCheck() {
        super("levels", "Picture levels", SHARE);
    }

    @Override
    void judge(Inspection inspection, Frames frames) {
        judgeShare(inspection, frames, frames::illegalPercent, inspection.value(SHARE), "Luma");
    }
}
