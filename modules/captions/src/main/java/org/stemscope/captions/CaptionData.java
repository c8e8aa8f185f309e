package org.stemscope.captions;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stemscope.media.EditRate;
import org.stemscope.media.Track;

/** The triplets of one track (CEA-708, 4.4), shared out among the 608 channels and the 708 services. */
final class CaptionData {
    private final EditRate rate;
    private final Faults faults;
    private final List<Cea608Field> fields;
    private final Map<Integer, Cea708Service> services = new TreeMap<>();
    private final Map<String, String> languages = new HashMap<>();
    private final ByteBuffer packet = ByteBuffer.allocate(128);

    CaptionData(EditRate rate, Faults faults) {
        this.rate = rate;
        this.faults = faults;
        fields = List.of(new Cea608Field(rate), new Cea608Field(rate));
    }

    void triplets(long frame, ByteBuffer triplets) {
        for (int at = 0; at + 3 <= triplets.limit(); at += 3) {
            int type = triplets.get(at) & 3;
            if ((triplets.get(at) & 4) == 0) {
                continue;
            }
            if (type < 2) {
                pair(frame, type, triplets.get(at + 1), triplets.get(at + 2));
            } else if (type == 3 || packet.position() > 0) {
                if (type == 3 && packet.position() > 0) {
                    endPacket(frame);
                    services.values().forEach(Cea708Service::resynchronise);
                }
                packet.put(triplets.get(at + 1)).put(triplets.get(at + 2));
                if (packet.position() == 2 * (((packet.get(0) - 1) & 0x3f) + 1)) {
                    endPacket(frame);
                }
            }
        }
    }

    /** @param field 0 or 1 */
    void pair(long frame, int field, int first, int second) {
        if (!fields.get(field).accept(frame, first, second)) {
            faults.add(frame, "caption-checksum", "with wrong CEA-608 parity");
        }
    }

    /** @param language by ISO 639-2 */
    void language(String service, String language) {
        if (language.matches("[A-Za-z]{2,3}") && !languages.containsKey(service)) {
            languages.put(service, Languages.shortest(language));
        }
    }

    private void endPacket(long frame) {
        packet.flip().get();
        while (packet.hasRemaining() && packet.get(packet.position()) != 0) {
            int header = packet.get() & 0xff;
            int number = header >> 5 == 7 && packet.hasRemaining() ? packet.get() & 0x3f : header >> 5;
            int size = Math.min(header & 0x1f, packet.remaining());
            if (number > 0) {
                services.computeIfAbsent(number, each -> new Cea708Service(rate))
                        .accept(frame, packet.slice(packet.position(), size));
            }
            packet.position(packet.position() + size);
        }
        packet.clear();
    }

    /** Those that show any text. */
    List<CaptionService> finish(Track track) {
        long end = track.info().duration();
        List<CaptionService> found = new ArrayList<>();
        for (int number = 0; number < 4; number++) {
            Cea608Channel channel = fields.get(number / 2).channels.get(number % 2);
            String id = "CC" + (number + 1);
            // The first channel is the primary language, as the first service is.
            found.add(new CaptionService(
                    id,
                    track.id(),
                    "CEA-608",
                    languages.getOrDefault(id, number == 0 ? languages.get("S1") : null),
                    channel.cues.finish(end),
                    channel.codes));
        }
        services.forEach((number, service) -> found.add(new CaptionService(
                "S" + number,
                track.id(),
                "CEA-708",
                languages.get("S" + number),
                service.cues.finish(end),
                List.of())));
        found.removeIf(service -> service.cues().isEmpty());
        return found;
    }
}
