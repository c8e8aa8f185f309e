package org.stemscope.qc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemscope.charts.LoudnessTarget;
import org.stemscope.media.RequestException;
import org.stemscope.qc.checks.LoudnessCheck;

class ProfilesTest {
    private static final String HOUSE = """
        {
          "version": 1,
          "name": "Télé 東京",
          "checks": {
            "loudness": {
              "severity": "warning",
              "targetLufs": -16
            },
            "format": {"raster": ["1920x1080i"]}
          }
        }
        """;

    @TempDir
    Path folder;

    private Profile load(byte[] bytes) throws IOException {
        return Profiles.load(Files.write(folder.resolve("house.json"), bytes).toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void oneSavedByNotepadLoadsTheSame(String encoding) throws IOException {
        Profile saved = load(("\uFEFF" + HOUSE.replace("\n", "\r\n")).getBytes(encoding));
        assertThat(saved).isEqualTo(load(HOUSE.getBytes(UTF_8)));
        assertThat(saved.name()).isEqualTo("Télé 東京");
        assertThat(saved.loudnessTarget()).contains(new LoudnessTarget(-16, 0.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        targetLufs   | targetLUFS | line 7: "targetLUFS" is not a known key
        "loudness"   | "loudnes"  | line 5: "loudnes" is not a known key
        "name"       | "nmae"     | line 3: "nmae" is not a known key
        -16          | 16         | line 7: "targetLufs" must be a number from -70 to 0
        -16          | null       | line 7: "targetLufs" must be a number from -70 to 0
        -16          | "-16"      | line 7: "targetLufs" must be a number
        -16          | -16,5      | line 7: not valid JSON
        warning      | fatal      | line 6: "severity" must be error, warning, info or off
        1920x1080i   | HD         | line 9: "raster" takes values such as "1920x1080i", not "HD"
        "version": 1 | "version": 2 | line 2: "version" is 2
        """)
    void aMistakeIsNamedWithItsLine(String right, String wrong, String complaint) {
        assertThatThrownBy(() -> load(HOUSE.replace(right, wrong).getBytes(UTF_8)))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining("house.json, " + complaint);
    }

    @ParameterizedTest
    @MethodSource("builtIn")
    void aCopyOfABuiltInProfileIsSavedWholeAndReplacesNothing(String id) throws IOException {
        Profile original = Profiles.load(id);
        Profile renamed =
                new Profile(id, "My copy/" + id, original.description(), original.notChecked(), original.rules());
        Profiles.delete("my-copy-" + id);
        Profile copy = Profiles.add(renamed);
        assertThat(Profiles.ids()).contains("my-copy-" + id);
        assertThat(Profiles.json(copy)).hasToString(Profiles.json(renamed).toString());
        assertThat(Profiles.replace(copy)).isEqualTo(copy);
        assertThatThrownBy(() -> Profiles.add(renamed)).hasMessageContaining("already");
        assertThatThrownBy(() -> Profiles.add(new Profile(id, id, "", List.of(), Map.of())))
                .hasMessageContaining("already");
    }

    @Test
    void aTypedNumberMayHaveACommaOrATrueMinus() {
        Rule rule = Rule.standard(new LoudnessCheck());
        assertThat(rule.with(LoudnessCheck.TARGET, " −23,5 ").value(LoudnessCheck.TARGET))
                .isEqualTo(-23.5);
        assertThatThrownBy(() -> rule.with(LoudnessCheck.TARGET, "loud"))
                .hasMessage("Target (LUFS) must be a number, not \"loud\".");
    }

    static Stream<String> builtIn() throws IOException {
        return Profiles.ids().stream().filter(Profiles::isBuiltIn);
    }
}
