package org.stemscope.mxf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.stemscope.media.BorrowedSource;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Cut;
import org.stemscope.media.EditedTrack;
import org.stemscope.media.JoinedReader;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.media.Track;
import org.stemscope.media.TrackKind;
import org.stemscope.media.Warning;
import org.stemscope.media.spi.AudioDecoder;
import org.stemscope.mxf.describe.Findings;
import org.stemscope.mxf.essence.EssenceContainer;
import org.stemscope.mxf.essence.EssenceWalk;
import org.stemscope.mxf.essence.SoundReader;
import org.stemscope.mxf.essence.StoredSound;
import org.stemscope.mxf.file.PlayedTrack;
import org.stemscope.mxf.file.Programme;
import org.stemscope.mxf.file.Siblings;
import org.stemscope.mxf.file.StoredTrack;
import org.stemscope.mxf.klv.Packet;
import org.stemscope.mxf.klv.SourceBytes;
import org.stemscope.mxf.klv.Ul;
import org.stemscope.mxf.scan.BodyScan;

/** An open MXF file, with the sibling files that hold the rest of its clip. */
public final class MxfSource implements MediaSource {
    private static final int COPY_STEP = 1 << 20;

    private final Programme programme;
    private final Siblings siblings;
    private final MediaFile file;
    private final BodyScan scan;
    private final EditedTracks edits;

    MxfSource(Programme programme, Siblings siblings, MediaFile described) throws IOException {
        this.programme = programme;
        this.siblings = siblings;
        this.edits = new EditedTracks(programme, siblings);
        this.file = edits.describe(described);
        this.scan = new BodyScan(programme, file);
    }

    @Override
    public MediaSource part(Cut cut) throws IOException {
        return new BorrowedSource(edits.part(cut), () -> {});
    }

    @Override
    public MediaFile file() {
        return file;
    }

    public Programme programme() {
        return programme;
    }

    public BodyScan bodyScan() {
        return scan;
    }

    @Override
    public PcmReader pcm(List<ChannelRef> channels) throws IOException {
        Stem.of(channels).sampleRate();
        // Channels that lie side by side in the file are read together. Compressed ones have no container here.
        // An edited track is read by itself.
        record Place(@Nullable EssenceContainer container, long lead, String edited) {}
        return JoinedReader.of(
                channels,
                channel -> {
                    PlayedTrack track = played(channel.track());
                    StoredSound sound = track.sound();
                    return sound == null
                            ? new Place(null, 0, track.clip() == null ? track.id() : "")
                            : new Place(sound.container(), track.lead(), "");
                },
                (place, part) -> !place.edited().isEmpty()
                        ? EditedTrack.pcm(this, part)
                        : place.container() == null ? decoded(part) : stored(part, place.lead()));
    }

    private PcmReader stored(List<ChannelRef> channels, long lead) {
        List<SoundReader.Lane> lanes = channels.stream()
                .map(channel -> new SoundReader.Lane(
                        Objects.requireNonNull(played(channel.track()).sound()),
                        channel.index(),
                        channel.track().samples()))
                .toList();
        return new SoundReader(lanes, lead, gaps -> Findings.gaps(programme, file.timeline(), gaps));
    }

    private static PcmReader decoded(List<ChannelRef> channels) throws IOException {
        AudioDecoder decoder = Lookup.getDefault().lookup(AudioDecoder.class);
        if (decoder == null) {
            throw new RequestException(channels.get(0).track().id() + " is compressed, and no decoder is installed.");
        }
        return decoder.open(channels);
    }

    @Override
    public void copyEssence(Track track, OutputStream out, Progress progress) throws IOException {
        if (!track.storage().cuts().isEmpty()) {
            EditedTrack.copyEssence(this, track, out, progress);
            return;
        }
        StoredTrack stored =
                track.kind() == TrackKind.TIMECODE ? null : played(track).stored();
        Packet first = stored == null ? null : stored.element();
        if (stored == null || first == null) {
            throw new RequestException(track.id() + " has no essence in " + file.name() + " or beside it.");
        }
        if (stored.encrypted()) {
            throw new RequestException(track.id() + " is encrypted, so its bytes are of no use without the key.");
        }
        SourceBytes source = stored.container().source();
        byte[] buffer = new byte[COPY_STEP];
        Ul key = first.key().normalised();
        EssenceWalk.Listener copy = (packet, unit) -> {
            long end = packet.key().normalised().equals(key) ? Math.min(packet.end(), source.size()) : 0;
            for (long at = packet.valueOffset(); at < end; at += COPY_STEP) {
                int length = (int) Math.min(COPY_STEP, end - at);
                source.readFully(at, buffer, length);
                out.write(buffer, 0, length);
                progress.at((double) at / source.size());
            }
        };
        stored.container().walk(copy, progress);
    }

    @Override
    public List<Warning> scan(Progress progress) throws IOException {
        return scan.result(progress).problems();
    }

    private PlayedTrack played(Track track) {
        return programme.tracks().stream()
                .filter(each -> each.id().equals(track.id()))
                .findFirst()
                .orElseThrow(() -> new RequestException(file.name() + " has no track " + track.id() + "."));
    }

    @Override
    public void close() throws IOException {
        try {
            siblings.close();
        } finally {
            programme.file().close();
        }
    }
}
