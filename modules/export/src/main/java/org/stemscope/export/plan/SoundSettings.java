package org.stemscope.export.plan;

import java.util.List;
import org.stemscope.export.spi.Setting;

/** What every format with sound offers. None is on by default. */
public final class SoundSettings {

    public static final List<Setting> ALL = List.of(
            Setting.of("rate", "Sample rate")
                    .choice("source", "Source")
                    .offer("44100", "48000", "96000")
                    .orWholeNumber(4000, 768_000),
            Setting.of("downmix", "Downmix")
                    .choice("none", "None")
                    .choice("stereo", "Stereo")
                    .choice("mono", "Mono"),
            Normalisation.TARGET,
            Normalisation.CEILING,
            SoundReader.SETTING,
            LinearStamp.SETTING);

    private SoundSettings() {}
}
