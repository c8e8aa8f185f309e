package org.stemscope.mxf.patch;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Stem;
import org.stemscope.media.TrackKind;
import org.stemscope.mxf.file.Programme;
import org.stemscope.mxf.file.StoredTrack;
import org.stemscope.mxf.header.MetadataSet;
import org.stemscope.mxf.header.MxfPackage;
import org.stemscope.mxf.header.PackageTrack;
import org.stemscope.mxf.header.Prop;
import org.stemscope.mxf.header.SetKind;
import org.stemscope.mxf.klv.Ul;

/** Puts new MCA labels into one copy of the header metadata, in place of those that their channels had. */
final class Relabelling {
    private final HeaderDraft header;
    private final Programme programme;
    private final Map<Ul, MetadataSet> groups = new HashMap<>();
    private final Set<MetadataSet> dropped = new HashSet<>();

    Relabelling(HeaderDraft header, Programme programme) {
        this.header = header;
        this.programme = programme;
        header.original()
                .all(SetKind.SOUNDFIELD_LABEL)
                .forEach(group -> groups.putIfAbsent(group.id(Prop.MCA_LINK), group));
    }

    void apply(List<SoundfieldLabel> labels) {
        for (SoundfieldLabel label : labels) {
            MetadataSet first = labelOf(label.channels().get(0));
            MetadataSet replaced = first == null ? null : groups.get(first.id(Prop.MCA_GROUP_LINK));
            // The group is repeated in each track, since some readers look no further than the descriptor.
            for (AudioTrack track : Stem.of(label.channels()).audioTracks()) {
                MetadataSet descriptor = descriptorOf(track);
                if (descriptor != null) {
                    header.edit(descriptor)
                            .append(
                                    Item.SUB_DESCRIPTORS,
                                    label.addGroup(header, track.id(), replaced).id());
                    label.channels().stream()
                            .filter(channel -> channel.track().id().equals(track.id()))
                            .forEach(channel -> relabel(descriptor, channel, label));
                }
            }
        }
        dropEmptyGroups();
        for (MetadataSet owner : header.original().sets()) {
            if (header.original().children(owner, Prop.SUB_DESCRIPTORS).stream().anyMatch(dropped::contains)) {
                SetDraft descriptor = header.edit(owner);
                descriptor.put(
                        Item.SUB_DESCRIPTORS,
                        Encode.ids(descriptor.ids(Item.SUB_DESCRIPTORS).stream()
                                .filter(id ->
                                        !dropped.contains(header.original().byId(id)))
                                .toList()));
            }
        }
        dropped.forEach(header::remove);
    }

    private void relabel(MetadataSet descriptor, ChannelRef channel, SoundfieldLabel label) {
        List<MetadataSet> old = channelLabels(descriptor);
        for (int i = 0; i < old.size(); i++) {
            // Labels that go by their order would change their meaning as others come and go.
            if (!old.get(i).has(Prop.MCA_CHANNEL)) {
                header.edit(old.get(i)).put(Item.MCA_CHANNEL, Encode.number(i + 1L, 4));
            }
        }
        Optional.ofNullable(labelOf(channel)).ifPresent(dropped::add);
        header.edit(descriptor)
                .append(Item.SUB_DESCRIPTORS, label.addChannel(header, channel).id());
    }

    private void dropEmptyGroups() {
        Set<Ul> left = dropped.stream()
                .map(label -> label.id(Prop.MCA_GROUP_LINK))
                .collect(Collectors.toCollection(HashSet::new));
        header.original().all(SetKind.CHANNEL_LABEL).stream()
                .filter(label -> !dropped.contains(label))
                .forEach(label -> left.remove(label.id(Prop.MCA_GROUP_LINK)));
        header.original().all(SetKind.SOUNDFIELD_LABEL).stream()
                .filter(group -> left.contains(group.id(Prop.MCA_LINK)))
                .forEach(dropped::add);
    }

    private @Nullable MetadataSet labelOf(ChannelRef channel) {
        MetadataSet descriptor = descriptorOf(channel.track());
        List<MetadataSet> labels = descriptor == null ? List.of() : channelLabels(descriptor);
        for (int i = 0; i < labels.size(); i++) {
            long number = labels.get(i).number(Prop.MCA_CHANNEL, 0);
            if ((number >= 1 && number <= channel.track().channels().size() ? number - 1 : i) == channel.index()) {
                return labels.get(i);
            }
        }
        return null;
    }

    private List<MetadataSet> channelLabels(MetadataSet descriptor) {
        return header.original().children(descriptor, Prop.SUB_DESCRIPTORS).stream()
                .filter(sub -> sub.kind() == SetKind.CHANNEL_LABEL)
                .toList();
    }

    /** Null in an early copy that does not describe the track yet. */
    private @Nullable MetadataSet descriptorOf(AudioTrack track) {
        StoredTrack stored = MxfPatch.stored(programme, track);
        MxfPackage owner = header.packages().source(stored.owner().umid());
        PackageTrack own = owner == null ? null : owner.track(stored.track().id(), TrackKind.AUDIO);
        return owner == null || own == null ? null : owner.descriptorOf(own);
    }
}
