package org.stemscope.mxf.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.EditRate;
import org.stemscope.media.Position;
import org.stemscope.media.TrackKind;
import org.stemscope.mxf.essence.Cadence;
import org.stemscope.mxf.essence.ContainerPlan;
import org.stemscope.mxf.essence.Elements;
import org.stemscope.mxf.essence.EssenceContainer;
import org.stemscope.mxf.essence.Inventory;
import org.stemscope.mxf.essence.PcmFormat;
import org.stemscope.mxf.essence.StoredSound;
import org.stemscope.mxf.header.HeaderMetadata;
import org.stemscope.mxf.header.MetadataSet;
import org.stemscope.mxf.header.MxfPackage;
import org.stemscope.mxf.header.PackageTrack;
import org.stemscope.mxf.header.Prop;
import org.stemscope.mxf.header.SetKind;
import org.stemscope.mxf.klv.KeyKind;
import org.stemscope.mxf.klv.Packet;
import org.stemscope.mxf.klv.SourceBytes;
import org.stemscope.mxf.klv.Ul;
import org.stemscope.mxf.klv.Values;

/** Ties the tracks of one file package to the elements of its essence container. */
final class TrackBinding {
    private final MxfPackage owner;
    private final List<PackageTrack> tracks;

    TrackBinding(MxfPackage owner) {
        this.owner = owner;
        this.tracks = owner.tracks().stream()
                .filter(track -> track.kind() != null && track.kind() != TrackKind.TIMECODE)
                .toList();
    }

    ContainerPlan plan(int bodySid, boolean sole, HeaderMetadata header) {
        // Sound tracks may count samples while their elements are frames.
        EditRate rate = tracks.stream()
                .sorted(Comparator.comparing(track -> track.kind() != TrackKind.VIDEO))
                .map(PackageTrack::rate)
                .filter(Objects::nonNull)
                .min(Comparator.comparing(each -> !each.isFrameRate()))
                .orElse(EditRate.FPS_25);
        Set<Integer> numbers =
                owner.tracks(TrackKind.AUDIO).stream().map(PackageTrack::number).collect(Collectors.toSet());
        return new ContainerPlan(
                bodySid, sole, rate, numbers, !owner.tracks(TrackKind.VIDEO).isEmpty(), isStereoscopic(rate, header));
    }

    /** Interop files have no sub-descriptor to say so, only a rate of pictures that is twice that of edit units. */
    private boolean isStereoscopic(EditRate rate, HeaderMetadata header) {
        MetadataSet descriptor = tracks.size() == 1 && tracks.get(0).kind() == TrackKind.VIDEO
                ? owner.descriptorOf(tracks.get(0))
                : null;
        if (descriptor == null) {
            return false;
        }
        EditRate pictures = descriptor.rate(Prop.SAMPLE_RATE);
        return header.first(SetKind.STEREOSCOPIC) != null
                || (pictures != null
                        && descriptor.number(Prop.FRAME_LAYOUT, 0) == 0
                        && pictures.nominal() == 2 * rate.nominal());
    }

    /** @param trusted nothing so far speaks against the header, so the body need not be walked */
    List<StoredTrack> bind(EssenceContainer container, boolean trusted, boolean encrypted) throws IOException {
        EditRate rate = container.plan().rate();
        long units = 2;
        for (PackageTrack track : tracks) {
            PcmFormat format = formatOf(track);
            units = Math.max(units, format == null ? 0 : Cadence.period(rate, format.sampleRate()));
        }
        container.survey(trusted ? units : Long.MAX_VALUE);
        if (!encrypted && tracks.stream().anyMatch(track -> isAwaited(track, container.known()))) {
            container.whole();
        }

        Map<Integer, Elements> unclaimed = new LinkedHashMap<>(container.known().elements());
        List<@Nullable Elements> matched = new ArrayList<>();
        tracks.forEach(track -> matched.add(unclaimed.remove(track.number())));
        List<StoredTrack> stored = new ArrayList<>();
        long declared = -1;
        for (int i = 0; i < tracks.size(); i++) {
            PackageTrack track = tracks.get(i);
            Elements elements = matched.get(i) != null ? matched.get(i) : claim(track, unclaimed);
            Packet element = elements == null ? null : elements.first();
            boolean locked = element == null ? encrypted : KeyKind.isEncrypted(element.key());
            PcmFormat format = formatOf(track);
            StoredSound sound = null;
            if (elements != null && format != null && !locked) {
                sound = container.addSound(elements, asStored(format, elements.first(), container.source()));
                EditRate own = Objects.requireNonNullElse(track.rate(), rate);
                declared = Math.max(declared, new Position(track.duration(), own).frame(rate));
            }
            stored.add(new StoredTrack(
                    owner,
                    track,
                    owner.descriptorOf(track),
                    container,
                    element,
                    sound,
                    locked,
                    matched.get(i) != null));
        }
        container.confirmSound(declared);
        return stored;
    }

    /** Sound that has not shown up in the first content packages may still come later. */
    private boolean isAwaited(PackageTrack track, Inventory survey) {
        long met = survey.elements().values().stream()
                .filter(each -> ContainerPlan.kindOf(each.first().key()) == TrackKind.AUDIO)
                .count();
        return formatOf(track) != null
                && !survey.elements().containsKey(track.number())
                && met < owner.tracks(TrackKind.AUDIO).size();
    }

    /** Some writers leave the track number out or get it wrong. Then order decides, among elements of its kind. */
    private @Nullable Elements claim(PackageTrack track, Map<Integer, Elements> unclaimed) {
        for (Map.Entry<Integer, Elements> entry : unclaimed.entrySet()) {
            Ul key = entry.getValue().first().key();
            TrackKind kind = ContainerPlan.kindOf(key);
            boolean anyKind = KeyKind.isEncrypted(key) || (kind == null && track.kind() != TrackKind.AUDIO);
            if (kind == track.kind() || anyKind) {
                return unclaimed.remove(entry.getKey());
            }
        }
        return null;
    }

    private @Nullable PcmFormat formatOf(PackageTrack track) {
        MetadataSet descriptor = track.kind() == TrackKind.AUDIO ? owner.descriptorOf(track) : null;
        return descriptor == null ? null : SoundCoding.of(descriptor).pcm();
    }

    private static PcmFormat asStored(PcmFormat format, Packet element, SourceBytes source) throws IOException {
        if (!PcmFormat.isAes3Element(element.key())) {
            return format;
        }
        return format.inAes3((int) Values.unsigned(source.read(element.valueOffset() + 3, 1)));
    }
}
