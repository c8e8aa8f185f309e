package org.stemscope.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stemscope.export.job.ManifestKind;
import org.stemscope.export.plan.SoundSettings;
import org.stemscope.export.spi.Setting;
import org.stemscope.export.spi.Subject;
import org.stemscope.ffmpeg.Ffmpeg;

/** Holds {@code docs/formats.md} to the code. */
class FormatTableTest {
    @Test
    void everyFormatAndSettingIsListedAsItIs() throws IOException {
        List<String> page = Files.readAllLines(Path.of("../../docs/formats.md"));
        Subject subject = new Subject(Ffmpeg.bundled().capabilities(), null, false);

        assertThat(page.stream()
                        .filter(line -> line.matches("\\| `[\\w-]+` \\| `\\..*"))
                        .map(line -> line.substring(0, line.lastIndexOf(" | "))))
                .containsExactlyElementsOf(Formats.all().stream()
                        .map(format -> "| `" + format.id() + "` | `." + format.extension() + "` | "
                                + format.settings(subject).stream()
                                        .map(setting -> describe(setting, ": "))
                                        .collect(Collectors.joining("<br>")))
                        .toList());
        for (Setting shared : Stream.concat(SoundSettings.ALL.stream(), Stream.of(ManifestKind.SETTING))
                .toList()) {
            assertThat(page).anyMatch(line -> line.startsWith("| " + describe(shared, " | ") + " | "));
        }
    }

    private static String describe(Setting setting, String separator) {
        return "`" + setting.key() + "=" + setting.fallback() + "`" + separator
                + setting.allowed().replace("|", "\\|")
                + (setting.condition() == null ? "" : " (with " + setting.condition() + ")");
    }
}
