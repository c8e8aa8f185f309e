package org.stemscope.captions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stemscope.captions.Packets.cdps;
import static org.stemscope.captions.Packets.cues;
import static org.stemscope.captions.Packets.decode;
import static org.stemscope.captions.Packets.digital;
import static org.stemscope.captions.Packets.hex;
import static org.stemscope.captions.Packets.line21;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemscope.store.Xml;

class DecodersTest {
    @ParameterizedTest
    @CsvSource({"CC1, 0, 14, 14, 12, 11", "CC2, 0, 1c, 1c, 1a, 19", "CC3, 1, 15, 14, 12, 11", "CC4, 1, 1d, 1c, 1a, 19"})
    void popOnShowsAtTheEndOfItsCaptionOnEachChannel(
            String id, int field, String command, String row, String extended, String special) {
        Captions captions = decode(
                0x6101,
                line21(
                        field,
                        "C20 C20 R50 'Caf\\ R70 'U X24 X24 S37 C2f C2f . . C2c C2c"
                                .replaceAll("C(?=2)", command)
                                .replace("R", row)
                                .replace("X", extended)
                                .replace("S", special)));
        assertThat(captions.services()).extracting(CaptionService::id).containsExactly(id);
        assertThat(cues(captions.service(id))).containsExactly("10-14 Café\nÜ♪");
        assertThat(captions.faults()).isEmpty();
    }

    @Test
    void rollUpHasACueForEachLineAndPaintOnOneForWhatIsTyped() {
        assertThat(cues(decode(0x6101, line21(0, "1425 1470 'one. 142d 'two. 142d 'three. 142c"))
                        .service(null)))
                .containsExactly("2-5 one.", "5-7 one.\ntwo.", "7-11 two.\nthree.");
        assertThat(cues(decode(0x6101, line21(0, "1429 1140 'typo 1421 'e . 142c 142a 'text_mode"))
                        .service(null)))
                .containsExactly("2-7 type");
    }

    @Test
    void digitalServicesShowWhenTheirWindowsDo() {
        String define = "98" + "00" + "3c00" + "011f" + "09";
        Captions captions = decode(
                0x6101,
                cdps(List.of(
                        digital(1, define + hex("Hi") + "0d" + "1025" + "e9" + "180416"),
                        digital(1, "8901"),
                        digital(40, "982000000" + "01f09" + hex("far")),
                        digital(1, "8c01"))));
        assertThat(cues(captions.service("S1"))).containsExactly("1-3 Hi\n…éЖ");
        assertThat(cues(captions.service("S40"))).containsExactly("2-300 far");
    }

    @Test
    void paddingIsNoCaptionsAndBadPacketsAreFaults() {
        List<byte[]> packets = cdps(Collections.nCopies(10, "fc8080fa0000"));
        assertThat(decode(0x6101, packets))
                .isEqualTo(new Captions(
                        List.of(), List.of(), List.of("D1 has no captions: its caption packets hold only padding.")));
        packets.get(2)[3] ^= 1;
        packets.remove(6);
        assertThat(decode(0x6101, packets).faults())
                .extracting(fault -> fault.code() + " " + fault.timecode())
                .containsExactly("caption-checksum 01:00:00;02", "caption-counter 01:00:00;06");
    }

    private static List<String> timed(String document) throws IOException {
        return TimedText.read(Xml.parse("D1", document.getBytes(StandardCharsets.UTF_16LE)), Packets.TRACK)
                .orElseThrow()
                .cues()
                .stream()
                .map(cue -> cue.range().from().samples(1000) + "-"
                        + cue.range().to().samples(1000) + " " + cue.text() + (cue.top() ? " ^" : ""))
                .toList();
    }

    @Test
    void timedTextFollowsItsNestingAndItsClocks() throws IOException {
        assertThat(timed("""
            <t:tt xmlns:t="http://www.w3.org/ns/ttml" xmlns:p="p" p:frameRate="24" p:frameRateMultiplier="1000 1001" p:tickRate="100"><t:body><t:div begin="1s" end="9s">
            <t:p begin="00:00:01:12" dur="500ms">a  <t:span>&lt;b</t:span><t:br/> c<t:metadata>no</t:metadata></t:p><t:p begin="700t" end="1m">late</t:p>
            </t:div></t:body></t:tt>\
            """)).containsExactly("2501-3001 a <b\nc", "8000-9000 late");
        assertThat(timed("""
            <SubtitleReel><EditRate>24 1</EditRate><TimeCodeRate>24</TimeCodeRate><StartTime>01:00:00:00</StartTime><SubtitleList><Font>
            <Subtitle TimeIn="01:00:01:12" TimeOut="01:00:02:00"><Text Valign="bottom" Vposition="8">two</Text><Text Valign="bottom" Vposition="15">one</Text></Subtitle>
            </Font></SubtitleList></SubtitleReel>\
            """)).containsExactly("1500-2000 one\ntwo");
        assertThat(timed("<DCSubtitle><Subtitle TimeIn='00:00:01:125' TimeOut='00:00:02.25'><Text"
                        + " VAlign='top'>up</Text></Subtitle></DCSubtitle>"))
                .containsExactly("1500-2250 up ^");
        assertThatThrownBy(() -> timed("<tt><body>\n<p begin='soon'/></body></tt>"))
                .hasMessageContaining("line 2");
        assertThatThrownBy(() -> timed("<!DOCTYPE tt [<!ENTITY a 'b'>]><tt>&a;</tt>"))
                .hasMessageContaining("DTD");
    }

    @Test
    void theKlvTabsWordsNameWhatAPacketHolds() {
        assertThat(new PacketWords().describe(0x6101, ByteBuffer.wrap(Packets.cdp(7, "fc942ffdc1c2"))))
                .contains("Counter 7; checksum right; 608 field 1: EOC; 608 field 2: “AB”; 708: padding.");
        assertThat(new PacketWords().describe(0x4105, ByteBuffer.wrap(new byte[] {0x4c, 0, 0, 0, 0, 0, 0, 0})))
                .contains("AFD 9 in a 16:9 frame: 4:3, centred.");
    }

    @Test
    void mutatedInputsNeverThrow() throws IOException {
        Random random = new Random(708);
        for (int round = 0; round < 6000; round++) {
            byte[] input = CaptionFuzzer.seeds()
                    .get(round % CaptionFuzzer.seeds().size())
                    .clone();
            random.ints(1 + random.nextInt(12), 1, input.length).forEach(at -> input[at] = (byte) random.nextInt(256));
            assertThat(CaptionFuzzer.read(input).services())
                    .allMatch(service ->
                            service.cues().stream().noneMatch(cue -> cue.text().isBlank()));
        }
    }
}
