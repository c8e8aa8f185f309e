package org.stemscope.captions;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.stemscope.media.Timeline;
import org.stemscope.media.Track;
import org.stemscope.mxf.explore.AncillaryData;

/** The captions in one track of ancillary packets. */
final class AncillaryCaptions implements Consumer<AncillaryData.Item> {
    static final int CDP = 0x6101;
    static final int BARE_608 = 0x6102;
    static final int OP47 = 0x4302;
    static final int OP47_MULTIPACKET = 0x4303;

    private final Track track;
    private final Faults faults = new Faults();
    private final CaptionData distributed;
    private final CaptionData bare;
    private final Teletext teletext;

    /** The last counter of each kind of packet, and of each kind on each line, since inserters count either way. */
    private final Map<List<Integer>, Integer> counters = new HashMap<>();

    private boolean present;

    AncillaryCaptions(Track track) {
        this.track = track;
        distributed = new CaptionData(track.info().editRate(), faults);
        bare = new CaptionData(track.info().editRate(), faults);
        teletext = new Teletext(track.info().editRate());
    }

    @Override
    public void accept(AncillaryData.Item item) {
        ByteBuffer payload = item.payload();
        switch (item.identifier()) {
            case CDP -> Cdp.of(payload).ifPresentOrElse(cdp -> cdp(item, cdp), () -> malformed(item));
            case OP47 -> op47(item, payload);
            case OP47_MULTIPACKET -> Op47.unpacked(payload).forEach(inner -> op47(item, inner));
            case BARE_608 -> {
                if (payload.limit() >= 3) {
                    bare.pair(item.frame(), payload.get(0) < 0 ? 0 : 1, payload.get(1), payload.get(2));
                }
            }
            default -> {
                return;
            }
        }
        present = true;
    }

    /** One with a wrong checksum is still decoded, as receivers do. */
    private void cdp(AncillaryData.Item item, Cdp cdp) {
        check(item, cdp.whole(), cdp.counter());
        if (cdp.footer() != cdp.counter()) {
            faults.add(item.frame(), "caption-counter", "whose footer does not repeat the header's counter");
        }
        cdp.languages().forEach(distributed::language);
        distributed.triplets(item.frame(), cdp.triplets());
    }

    private void op47(AncillaryData.Item item, ByteBuffer payload) {
        Op47.of(payload)
                .ifPresentOrElse(
                        packet -> {
                            check(item, packet.whole(), packet.counter());
                            packet.rows().forEach(row -> teletext.accept(item.frame(), row));
                        },
                        () -> malformed(item));
    }

    private void check(AncillaryData.Item item, boolean whole, int counter) {
        if (!whole) {
            faults.add(item.frame(), "caption-checksum", "with a wrong checksum");
        }
        Integer anywhere = counters.put(List.of(item.identifier()), counter);
        Integer onTheLine = counters.put(List.of(item.identifier(), item.line()), counter);
        if (onTheLine != null && Stream.of(anywhere, onTheLine).noneMatch(last -> ((last + 1) & 0xffff) == counter)) {
            faults.add(item.frame(), "caption-counter", "whose counter does not follow the one before");
        }
    }

    private void malformed(AncillaryData.Item item) {
        faults.add(item.frame(), "caption-checksum", "that cannot be read");
    }

    Captions finish(Timeline timeline) {
        Map<String, CaptionService> services = new LinkedHashMap<>();
        Stream.of(distributed.finish(track), bare.finish(track), teletext.finish(track))
                .flatMap(List::stream)
                .forEach(service -> services.putIfAbsent(service.id(), service));
        return new Captions(
                List.copyOf(services.values()),
                faults.list(track, timeline),
                services.isEmpty()
                        ? List.of(track.id() + " has no captions"
                                + (present ? ": its caption packets hold only padding." : "."))
                        : List.of());
    }
}
