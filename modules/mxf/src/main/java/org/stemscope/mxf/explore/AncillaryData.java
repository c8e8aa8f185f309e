package org.stemscope.mxf.explore;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.Track;
import org.stemscope.mxf.MxfSource;
import org.stemscope.mxf.file.PlayedTrack;
import org.stemscope.mxf.file.StoredTrack;
import org.stemscope.mxf.klv.KeyKind;
import org.stemscope.mxf.klv.Packet;
import org.stemscope.mxf.klv.PacketWalk;
import org.stemscope.mxf.klv.SourceBytes;
import org.stemscope.mxf.scan.AncillaryPacket;

/** Reads the packets of an SMPTE ST 436 track, and of the other tracks only their keys and lengths. */
public final class AncillaryData {
    private static final int READ_AHEAD = 160;

    /**
     * One packet.
     *
     * @param frame the played edit unit of its track; negative in pre-charge
     * @param identifier DID and SDID together
     * @param offset of its element in the file
     */
    public record Item(long frame, int line, int identifier, ByteBuffer payload, long offset) {}

    /** Puts the payloads of one kind of packet into words, for the KLV tab. Found through Lookup. */
    public interface Describer {
        /** Empty for a kind that it does not know. */
        Optional<String> describe(int identifier, ByteBuffer payload);
    }

    private AncillaryData() {}

    /** Does nothing unless the track is ancillary data in an MXF file. */
    public static void read(MediaSource source, Track track, Consumer<Item> listener, Progress progress)
            throws IOException {
        if (source.stored() instanceof MxfSource mxf) {
            for (PlayedTrack played : mxf.programme().tracks()) {
                StoredTrack stored = played.stored();
                Packet first = played.element();
                if (played.id().equals(track.id())
                        && stored != null
                        && first != null
                        && KeyKind.isAncillary(first.key())) {
                    read(played, stored, first, listener, progress);
                }
            }
        }
    }

    private static void read(
            PlayedTrack track, StoredTrack stored, Packet first, Consumer<Item> listener, Progress progress)
            throws IOException {
        SourceBytes bytes = stored.container().source();
        // Frames are counted by whatever opens a content package, since some have no ancillary element.
        Packet lead = Objects.requireNonNullElse(stored.container().known().lead(), first);
        PacketWalk walk = new PacketWalk(bytes, lead.offset(), READ_AHEAD);
        long frame = -track.lead() - 1;
        for (Packet packet = walk.next(); packet != null && frame < track.duration(); packet = walk.next()) {
            if (packet.key().equals(lead.key())) {
                frame++;
                progress.at((double) packet.offset() / bytes.size());
            }
            if (walk.damage() != null) {
                frame = stored.container().unitAt(packet.offset(), frame + track.lead()) - track.lead();
            }
            if (packet.key().equals(first.key()) && frame < track.duration()) {
                for (AncillaryPacket each : AncillaryPacket.in(packet.value(bytes, AncillaryPacket.LARGEST_ELEMENT))) {
                    listener.accept(new Item(frame, each.line(), each.identifier(), each.payload(), packet.offset()));
                }
            }
        }
    }
}
