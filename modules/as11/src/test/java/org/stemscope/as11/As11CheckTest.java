package org.stemscope.as11;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemscope.media.Media;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.Property;
import org.stemscope.qc.Profile;
import org.stemscope.qc.Profiles;
import org.stemscope.qc.Qc;
import org.stemscope.qc.QcResult;
import org.stemscope.qc.Rule;
import org.stemscope.testing.Corpus;
import org.stemscope.testing.Keys;
import org.stemscope.testing.Master;

/** The corpus's file was written by bmx, and each other case breaks one of its bytes. */
class As11CheckTest {
    @TempDir
    Path folder;

    private static QcResult qc(Path file, String profile) throws IOException {
        try (MediaSource source = Media.open(file)) {
            Profile loaded = Profiles.load(profile);
            // Only the rule under test, so that no picture is decoded.
            Map<String, Rule> rules = new HashMap<>(loaded.rules());
            rules.keySet().retainAll(Set.of("as11"));
            return new Qc(source, new Profile("test", "Test", "", List.of(), rules))
                    .cached(false)
                    .run(Progress.NONE);
        }
    }

    private static List<String> broken(Path file, String profile) throws IOException {
        return qc(file, profile).findings().stream()
                .filter(finding -> finding.check().equals("as11"))
                .map(finding -> finding.severity().word() + " " + finding.subject())
                .toList();
    }

    @Test
    void aFileFromBmxMeetsEveryRuleAndItsPartsAreItsProgramme() throws IOException {
        Path file = Corpus.file("as11-ukdpp-hd.mxf");
        assertThat(broken(file, "as11-uk-dpp-hd")).isEmpty();
        assertThat(qc(file, "general").remarks())
                .anyMatch(remark -> remark.contains("10:00:00:00 to 10:00:00:04, 10:00:00:06 to 10:00:00:09"));
    }

    @ParameterizedTest
    @CsvSource({
        "060e2b34020501010d01020101020400, 14, 01, header",
        "060e2b34020501010d01020101020400, 27, 02, kag",
        "3218000154, 4, 40, afd",
        "4804000400000003, 7, 09, numbers",
        "060e2b34020501010d01020101110100, 13, 7f, random index",
        "060e2b34025301010d01020101100100, 13, 7f, index",
        "00080000000000000007, 9, 08, duration"
    })
    void oneWrongByteBreaksOneRule(String before, int at, String value, String rule) throws IOException {
        byte[] bytes = Files.readAllBytes(Corpus.file("as11-ukdpp-hd.mxf"));
        bytes[Keys.offsetOf(bytes, before, 0) + at] = HexFormat.of().parseHex(value)[0];
        assertThat(broken(Files.write(folder.resolve("broken.mxf"), bytes), "general"))
                .containsExactly("warning " + rule);
    }

    @Test
    void aPlainMasterIsHeldToItOnlyByAProfileThatAsks() throws IOException {
        Path master = Master.eightTracks().shared();
        assertThat(broken(master, "general")).isEmpty();
        assertThat(broken(master, "as11-uk-dpp-hd"))
                .contains(
                        "error picture",
                        "error tracks",
                        "error kag",
                        "error Core",
                        "error UKDPP",
                        "error Segmentation");
    }

    @Test
    void aFlagNeedsItsDetailsAndTextHasALimit() throws IOException {
        try (MediaSource source = Media.open(Corpus.file("as11-ukdpp-hd.mxf"))) {
            MediaFile file = source.file();
            Map<String, String> changed = Map.of(
                    "PSE Pass",
                    "Yes (0)",
                    "Signing Present",
                    "Signer only (2)",
                    "Synopsis",
                    "é".repeat(250),
                    "Originator",
                    "x".repeat(128),
                    "Contact Email",
                    "");
            List<Property> properties = file.properties().stream()
                    .map(fact ->
                            new Property(fact.group(), fact.name(), changed.getOrDefault(fact.name(), fact.value())))
                    .toList();
            List<String> subjects = new ArrayList<>();
            new Fields(new MediaFile(
                            file.path(),
                            file.size(),
                            "mxf",
                            "OP1a",
                            file.editRate(),
                            file.duration(),
                            file.startTimecode(),
                            file.tracks(),
                            null,
                            List.of(),
                            properties,
                            List.of(),
                            file.traits()))
                    .check(new Rules(finding -> subjects.add(finding.subject())));
            assertThat(subjects)
                    .containsExactlyInAnyOrder("PSE Pass", "Signing Present", "Originator", "UK DPP fields");
        }
    }
}
