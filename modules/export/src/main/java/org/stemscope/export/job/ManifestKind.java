package org.stemscope.export.job;

import java.util.Locale;
import org.stemscope.export.spi.Choices;
import org.stemscope.export.spi.Setting;

/** The checksums that are listed beside the outputs. */
public enum ManifestKind {
    NONE,
    MD5,
    SHA256;

    public static final Setting SETTING = Setting.of("manifest", "Checksums")
            .choice("none", "None")
            .choice("md5", "MD5")
            .choice("sha256", "SHA-256");

    public static ManifestKind of(Choices choices) {
        return valueOf(choices.text(SETTING.key()).toUpperCase(Locale.ROOT));
    }

    /** The setting's value, and the list's extension. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
