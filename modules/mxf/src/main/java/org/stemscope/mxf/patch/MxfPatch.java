package org.stemscope.mxf.patch;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Failures;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.Range;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.media.Timecode;
import org.stemscope.media.VideoTrack;
import org.stemscope.media.Warning;
import org.stemscope.mxf.MxfSource;
import org.stemscope.mxf.file.Programme;
import org.stemscope.mxf.file.StoredTrack;
import org.stemscope.mxf.header.IndexSegment;
import org.stemscope.mxf.header.MxfPackage;
import org.stemscope.mxf.header.Partition;
import org.stemscope.mxf.klv.KeyKind;
import org.stemscope.mxf.klv.Packet;
import org.stemscope.mxf.klv.PacketWalk;
import org.stemscope.mxf.klv.SourceBytes;

/**
 * What is to differ in a copy of an MXF file. Every other byte is kept, but for the ids and offsets that must follow.
 */
public final class MxfPatch {
    /** The faults after which nobody can say which bytes are which samples. */
    private static final Set<String> DAMAGE =
            Set.of("incomplete", "damage", "gap", "sync-estimated", "no-metadata", "limit");

    private final MxfSource source;
    private final Programme programme;
    private final Generation generation = new Generation();
    private final List<SoundfieldLabel> labels = new ArrayList<>();
    private final List<As11Field> fields = new ArrayList<>();
    private @Nullable Timecode start;
    private MediaSource sound;
    private List<ChannelRef> changed = List.of();
    private Range range;

    private MxfPatch(MxfSource source) {
        this.source = source;
        this.programme = source.programme();
        this.sound = source;
        this.range = source.file().timeline().whole();
    }

    /** @throws RequestException if what is known of the file so far says that it cannot be patched */
    public static MxfPatch of(MediaSource source) {
        MediaFile file = source.file();
        if (!(source instanceof MxfSource mxf)) {
            throw new RequestException(file.name() + " is not an MXF file, so it cannot be patched. "
                    + "Fix one of its track files if it has any, or export it as MXF and fix that.");
        }
        if (file.tracks().stream().anyMatch(track -> track.storage().encrypted())) {
            throw new RequestException(
                    file.name() + " is encrypted, so it cannot be patched. Fix it before it is encrypted.");
        }
        requireUndamaged(file, file.warnings());
        return new MxfPatch(mxf);
    }

    /**
     * Walks the whole body.
     *
     * @throws RequestException if it is damaged
     */
    public void requireUndamaged(Progress progress) throws IOException {
        requireUndamaged(source.file(), source.scan(progress));
    }

    private static void requireUndamaged(MediaFile file, List<Warning> faults) {
        faults.stream()
                .filter(fault -> DAMAGE.contains(fault.code()))
                .findFirst()
                .ifPresent(fault -> {
                    throw new RequestException(file.name() + " is damaged, so it cannot be patched. " + fault.message()
                            + " Ask for a new copy, or export what is there as MXF and fix that.");
                });
    }

    /** @throws RequestException unless the track's samples lie in this file as PCM */
    public void requirePcm(AudioTrack track) {
        if (stored(programme, track).sound() == null) {
            throw new RequestException(track.id() + " is " + track.info().codec()
                    + ", and only PCM can be changed in place. Export the file as MXF with PCM sound, and fix that.");
        }
    }

    static StoredTrack stored(Programme programme, AudioTrack track) {
        return programme.tracks().stream()
                .filter(each -> each.id().equals(track.id()) && programme.isOwn(each))
                .flatMap(each -> Stream.ofNullable(each.stored()))
                .findFirst()
                .orElseThrow(() -> new RequestException(track.id()
                        + " is edited from several clips, or not stored in this file. Fix the file"
                        + " that holds it, or export it as MXF and fix that."));
    }

    /** Within the range, these channels get the samples that {@code planned} has for them. */
    public void sound(MediaSource planned, List<ChannelRef> channels, Range within) {
        Stem.of(channels).audioTracks().forEach(this::requirePcm);
        sound = planned;
        changed = List.copyOf(channels);
        range = within;
    }

    /** @return what keeps its old timecode */
    public List<Warning> timecode(Timecode newStart) {
        start = newStart;
        return programme.tracks().stream()
                .filter(programme::isOwn)
                .filter(track -> source.file().track(track.id()) instanceof VideoTrack video
                        && (video.codecId().matches("h264|hevc")
                                || (video.codecId().matches("mpeg2video|dvvideo")
                                        && EmbeddedStamps.isClipWrapped(track))))
                .map(track -> Warning.of(
                        "timecode-kept",
                        "If the pictures of " + track.id() + " hold a timecode of their own, it keeps its old values."))
                .toList();
    }

    public void label(SoundfieldLabel label) {
        label.channels().forEach(channel -> stored(programme, channel.track()));
        List<ChannelRef> all = Stream.concat(labels.stream(), Stream.of(label))
                .flatMap(each -> each.channels().stream())
                .toList();
        all.stream()
                .filter(channel -> Collections.frequency(all, channel) > 1)
                .findFirst()
                .ifPresent(twice -> {
                    throw new RequestException(twice + " is labelled twice.");
                });
        labels.add(label);
    }

    public void field(As11Field field) {
        fields.add(field);
    }

    /** Writes a new file, and checks that every byte of it that was to stay is the source's. */
    public void write(Path target, Progress progress) throws IOException, InterruptedException {
        SourceBytes bytes = programme.file().source();
        Relocation relocation =
                new Relocation(programme.file().partitions().header().offset());
        for (Partition partition : programme.file().partitions().all().values()) {
            progress.at(0);
            if (partition.headerBytes() > 0 || partition.isHeader()) {
                relocation.add(bytes, draft(partition));
            }
        }
        List<SoundElements> sounds = new ArrayList<>();
        ExecutorService checker = Executors.newSingleThreadExecutor();
        try (FileChannel in = FileChannel.open(bytes.path());
                FileChannel out = FileChannel.open(
                        target, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.READ)) {
            for (List<ChannelRef> group : changed.stream()
                    .collect(Collectors.groupingBy(channel -> channel.track().sampleRate()))
                    .values()) {
                sounds.add(new SoundElements(programme, sound, group, range));
            }
            ByteCheck check = new ByteCheck(bytes, in, out, relocation, sounds, stamps());
            Future<Boolean> verdict = checker.submit(() -> {
                check.run();
                return true;
            });
            double size = (double) relocation.moved(bytes.size());
            copy(
                    new Splice(in, out, written -> {
                        check.written(written);
                        progress.at(written / size);
                    }),
                    relocation,
                    sounds);
            check.written(Long.MAX_VALUE);
            verdict.get();
        } catch (ExecutionException e) {
            throw new IOException(Failures.sentence(e), e);
        } finally {
            checker.shutdownNow();
            for (SoundElements each : sounds) {
                each.close();
            }
        }
    }

    private void copy(Splice out, Relocation relocation, List<SoundElements> sounds) throws IOException {
        SourceBytes bytes = programme.file().source();
        EmbeddedStamps stamps = stamps();
        PacketWalk walk = new PacketWalk(bytes, relocation.runIn());
        int bodySid = 0;
        for (Packet packet = walk.next(); packet != null; packet = walk.next()) {
            Partition partition = Partition.read(bytes, packet);
            bodySid = partition == null ? bodySid : partition.bodySid();
            Relocation.Region region = relocation.regionAt(packet.offset());
            int reach = stamps == null ? 0 : stamps.reach(packet);
            if (region != null) {
                out.copyTo(region.start());
                draft(region.partition()).writeTo(out, region.growth());
                out.skipTo(region.end());
                walk.jumpTo(region.end());
            } else if (partition != null || packet.kind() == KeyKind.RANDOM_INDEX) {
                ByteBuffer value = packet.value(bytes, IndexSegment.LARGEST);
                relocation.correct(packet, value);
                out.overlay(packet.valueOffset(), Encode.bytes(value), value.limit());
            } else if (stamps != null && reach > 0) {
                ByteBuffer value = packet.value(bytes, reach);
                stamps.restamp(packet, value);
                out.overlay(packet.valueOffset(), Encode.bytes(value), value.limit());
            } else {
                for (SoundElements each : sounds) {
                    each.write(packet, bodySid, out);
                }
                out.catchUp(packet.offset());
            }
        }
        out.copyTo(bytes.size());
        out.flush();
    }

    private @Nullable EmbeddedStamps stamps() {
        return start == null ? null : new EmbeddedStamps(start, programme, source.file());
    }

    /** Made anew when it is written, since a file may repeat its metadata thousands of times. */
    private HeaderDraft draft(Partition partition) throws IOException {
        HeaderDraft header = new HeaderDraft(programme.file().source(), partition, generation);
        if (start != null) {
            TimecodeTracks.restart(header, start, programme);
        }
        new Relabelling(header, programme).apply(labels);
        As11Field.write(header, fields);
        generation.sign(
                header,
                Stream.concat(
                                Stream.ofNullable(programme.played()),
                                programme.file().storedTracks().stream().map(StoredTrack::owner))
                        .map(MxfPackage::umid)
                        .filter(umid -> !umid.isEmpty())
                        .collect(Collectors.toSet()));
        return header;
    }
}
