package org.stemscope.mxf.describe;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.DataTrack;
import org.stemscope.media.EditRate;
import org.stemscope.media.Position;
import org.stemscope.media.Storage;
import org.stemscope.media.Track;
import org.stemscope.media.TrackInfo;
import org.stemscope.media.TrackKind;
import org.stemscope.media.Units;
import org.stemscope.media.VideoTrack;
import org.stemscope.mxf.essence.PcmFormat;
import org.stemscope.mxf.essence.StoredSound;
import org.stemscope.mxf.file.MxfFile;
import org.stemscope.mxf.file.PlayedTrack;
import org.stemscope.mxf.file.Programme;
import org.stemscope.mxf.file.SoundCoding;
import org.stemscope.mxf.file.StoredTrack;
import org.stemscope.mxf.header.Clip;
import org.stemscope.mxf.header.HeaderMetadata;
import org.stemscope.mxf.header.MetadataSet;
import org.stemscope.mxf.header.MxfPackage;
import org.stemscope.mxf.header.PackageTrack;
import org.stemscope.mxf.header.Prop;
import org.stemscope.mxf.header.SetKind;
import org.stemscope.mxf.klv.Packet;
import org.stemscope.mxf.klv.Ul;
import org.stemscope.mxf.klv.Values;

/** Describes the picture, sound and data tracks of one programme. */
final class TrackDescription {
    private static final int SEPARATE_FIELDS = 1;
    private static final int MIXED_FIELDS = 3;
    private static final int SEGMENTED_FRAME = 4;
    private static final long LARGEST_RASTER = 1 << 17;

    private final Programme programme;
    private final boolean sound;
    private final Map<MxfFile, Map<Ul, MetadataSet>> soundfields = new HashMap<>();
    private final Map<MxfFile, Boolean> labelled = new HashMap<>();

    /** @param sound nothing is wrong with the file's structure */
    TrackDescription(Programme programme, boolean sound) {
        this.programme = programme;
        this.sound = sound;
    }

    Track of(PlayedTrack track) {
        MetadataSet descriptor = descriptorOf(track);
        if (descriptor == null) {
            String codec = track.stored() == null && track.clip() != null ? "In another file" : "Not described";
            TrackInfo info = info(
                    track,
                    track.clip() == null ? "Edited from several clips" : codec,
                    0,
                    false,
                    "bin",
                    new PropertyList(""));
            int sampleRate = track.rate().isFrameRate() ? 0 : track.rate().nominal();
            return switch (track.kind()) {
                case VIDEO -> new VideoTrack(info, "", 0, 0, 0, false);
                case AUDIO -> new AudioTrack(info, AudioTrack.Coding.OPAQUE, sampleRate, 0, 0, List.of());
                default -> new DataTrack(info);
            };
        }
        return switch (track.kind()) {
            case VIDEO -> video(track, descriptor);
            case AUDIO -> audio(track, descriptor);
            default -> data(track, descriptor);
        };
    }

    private @Nullable MetadataSet descriptorOf(PlayedTrack track) {
        StoredTrack stored = track.stored();
        Clip clip = track.clip();
        if (stored != null || clip == null) {
            return stored == null ? null : stored.descriptor();
        }
        MxfPackage owner = programme.file().packages().source(clip.umid());
        PackageTrack source = owner == null ? null : owner.track(clip.trackId(), clip.kind());
        return owner == null || source == null ? null : owner.descriptorOf(source);
    }

    private VideoTrack video(PlayedTrack track, MetadataSet descriptor) {
        PictureCoding coding = PictureCoding.of(descriptor);
        long layout = descriptor.number(Prop.FRAME_LAYOUT, 0);
        int fields = layout == SEPARATE_FIELDS || layout == SEGMENTED_FRAME ? 2 : 1;
        int width = dimension(descriptor, Prop.DISPLAY_WIDTH, Prop.STORED_WIDTH);
        int height = fields * dimension(descriptor, Prop.DISPLAY_HEIGHT, Prop.STORED_HEIGHT);
        EditRate aspect = descriptor.rate(Prop.ASPECT_RATIO);
        long across = descriptor.number(Prop.HORIZONTAL_SUBSAMPLING, 0);
        boolean halfHeight = descriptor.number(Prop.VERTICAL_SUBSAMPLING, 1) == 2;
        StoredTrack stored = track.stored();
        PropertyList facts = new PropertyList("Picture")
                .add(
                        "Stereoscopic",
                        stored != null && stored.container().plan().stereoscopic()
                                ? "Left and right eye in each edit unit"
                                : "")
                .add("Coding", descriptor, Prop.PICTURE_CODING, "label")
                .add(
                        "Stored size",
                        descriptor.number(Prop.STORED_WIDTH, 0) + "×"
                                + fields * descriptor.number(Prop.STORED_HEIGHT, 0))
                .add("Component depth", descriptor, Prop.COMPONENT_DEPTH, "u32")
                .add(
                        "Chroma",
                        across == 1
                                ? "4:4:4"
                                : across == 2 ? (halfHeight ? "4:2:0" : "4:2:2") : across == 4 ? "4:1:1" : "")
                .add("Pixel layout", descriptor, Prop.PIXEL_LAYOUT, "rgba")
                .add("Bit rate", descriptor, Prop.BIT_RATE, "u32")
                .under("Colour")
                .add("Primaries", descriptor, Prop.PRIMARIES, "label")
                .add("Transfer", descriptor, Prop.TRANSFER, "label")
                .add("Matrix", descriptor, Prop.CODING_EQUATIONS, "label")
                .add("Mastering primaries", descriptor, Prop.MASTERING_PRIMARIES, "xy")
                .add("Mastering white point", descriptor, Prop.MASTERING_WHITE, "xy")
                .add("Mastering maximum", luminance(descriptor, Prop.MASTERING_MAXIMUM))
                .add("Mastering minimum", luminance(descriptor, Prop.MASTERING_MINIMUM));
        return new VideoTrack(
                info(track, coding.name(), track.lead(), true, coding.extension(), facts),
                coding.id(),
                width,
                height,
                aspect == null ? 0 : aspect.perSecond(),
                layout == SEPARATE_FIELDS || layout == MIXED_FIELDS);
    }

    private static int dimension(MetadataSet descriptor, Prop displayed, Prop stored) {
        long size =
                descriptor.number(displayed, 0) > 0 ? descriptor.number(displayed, 0) : descriptor.number(stored, 0);
        return size > LARGEST_RASTER ? 0 : (int) size;
    }

    private static String luminance(MetadataSet descriptor, Prop prop) {
        return descriptor.has(prop)
                ? BigDecimal.valueOf(descriptor.number(prop, 0), 4)
                                .stripTrailingZeros()
                                .toPlainString() + " cd/m²"
                : "";
    }

    private AudioTrack audio(PlayedTrack track, MetadataSet descriptor) {
        SoundCoding coding = SoundCoding.of(descriptor);
        StoredSound stored = track.sound();
        PcmFormat format = stored == null ? null : stored.format();
        MxfFile file = Objects.requireNonNullElse(track.file(), programme.file());
        HeaderMetadata header = file.packages().header();
        ChannelLabels labels = labels(file, descriptor, format == null ? coding.channels() : format.channels());
        PropertyList facts = new PropertyList("Sound")
                .add("Coding", descriptor, Prop.SOUND_CODING, "label")
                .add("Channel assignment", descriptor, Prop.CHANNEL_ASSIGNMENT, "label");
        if (header.children(descriptor, Prop.SUB_DESCRIPTORS).stream().anyMatch(sub -> sub.kind() == SetKind.ADM)) {
            facts.add("Metadata", "Audio Definition Model (ADM)");
        }
        for (MetadataSet group : labels.groups()) {
            facts.under("Soundfield " + ChannelLabels.name(group))
                    .add("Symbol", group.text(Prop.MCA_SYMBOL))
                    .add("Language", ChannelLabels.language(group))
                    .add("Title", group.text(Prop.MCA_TITLE))
                    .add("Content kind", group.text(Prop.MCA_CONTENT_KIND))
                    .add("Element kind", group.text(Prop.MCA_ELEMENT_KIND));
            for (ByteBuffer link : Values.batch(group.bytes(Prop.MCA_GROUPS_LINK), Ul.SIZE)) {
                MetadataSet parent = soundfieldsOf(file).get(Ul.read(link, 0));
                facts.add("Part of", parent == null ? "" : ChannelLabels.name(parent));
            }
        }
        int rate = coding.sampleRate();
        boolean counted = format != null || rate == 0;
        // FFmpeg takes the first slots of a D-10 element, whichever are flagged as valid.
        boolean usual = coding.usual() && (format == null || Integer.bitCount(format.aes3Slots() + 1) == 1);
        long lead = counted ? track.lead() : new Position(track.lead(), track.rate()).samples(rate);
        return new AudioTrack(
                info(track, coding.name(), lead, usual, coding.extension(), facts),
                coding.coding(),
                rate,
                format == null ? coding.bits() : format.bits(),
                counted ? track.samples() : new Position(track.duration(), track.rate()).samples(rate),
                labels.channels(),
                true);
    }

    private ChannelLabels labels(MxfFile file, MetadataSet descriptor, int channels) {
        return ChannelLabels.of(file.packages().header(), descriptor, channels, soundfieldsOf(file));
    }

    private Map<Ul, MetadataSet> soundfieldsOf(MxfFile file) {
        return soundfields.computeIfAbsent(
                file,
                each -> each.packages().header().sets().stream()
                        .filter(set -> set.kind() != SetKind.CHANNEL_LABEL
                                && !set.id(Prop.MCA_LINK).isZero())
                        .collect(Collectors.toMap(set -> set.id(Prop.MCA_LINK), set -> set, (first, later) -> first)));
    }

    private DataTrack data(PlayedTrack track, MetadataSet descriptor) {
        Ul key = descriptor.packet().key();
        String codec = switch (descriptor.kind()) {
            case ANC -> "Ancillary data (ST 436)";
            case VBI -> "VBI lines (ST 436)";
            case TIMED_TEXT -> "Timed text";
            default ->
                key.under(0x0e090502, 4)
                        ? "Isochronous XML documents (ISXD)"
                        : key.under(0x0e090603, 4) ? "Dolby Atmos bitstream" : "Data";
        };
        String extension = switch (descriptor.kind()) {
            case ANC -> "anc";
            case VBI -> "vbi";
            default -> descriptor.kind() == SetKind.TIMED_TEXT || key.under(0x0e090502, 4) ? "xml" : "bin";
        };
        PropertyList facts = new PropertyList("Data").add("Namespace", descriptor.text(Prop.NAMESPACE));
        return new DataTrack(info(track, codec, track.lead(), false, extension, facts));
    }

    private TrackInfo info(
            PlayedTrack track, String codec, long lead, boolean usual, String extension, PropertyList facts) {
        MxfFile file = track.file();
        StoredTrack stored = track.stored();
        Packet element = track.element();
        boolean external = !programme.isOwn(track) && track.clip() != null;
        boolean encrypted = stored != null && stored.encrypted();
        Path path = file == null || element == null ? null : file.source().path();
        facts.under("Essence").add("Track ID", Long.toString(track.track().id()));
        MetadataSet descriptor = descriptorOf(track);
        if (descriptor != null) {
            facts.add("Container", descriptor, Prop.CONTAINER, "label");
        }
        facts.add("Element key", element == null ? "" : element.key().toString())
                .add(
                        "Pre-charge",
                        lead == 0 ? "" : Units.count(lead, track.kind() == TrackKind.AUDIO ? "sample" : "edit unit"))
                .add("Encrypted", encrypted ? "Yes" : "")
                .add("File", !external ? "" : path == null ? "Not found beside this one" : path.toString());
        long tail = track.rollOut();
        boolean regular =
                usual && sound && !encrypted && file != null && stored != null && stored.numbered() && isUsual(file);
        Storage storage = new Storage(path, external, encrypted, streamOf(track), lead, tail, regular, extension);
        String name = track.track().name().isEmpty() && stored != null
                ? stored.track().name()
                : track.track().name();
        return new TrackInfo(
                track.id(),
                name.equals(track.id()) ? "" : name,
                encrypted ? codec + ", encrypted" : codec,
                track.rate(),
                track.duration(),
                storage,
                facts.list());
    }

    /** FFmpeg lists the tracks of a file's material package whose essence that file holds. */
    private int streamOf(PlayedTrack track) {
        return (int) programme.tracks().stream()
                .takeWhile(other -> !other.id().equals(track.id()))
                .filter(other -> other.kind() == track.kind() && Objects.equals(other.file(), track.file()))
                .count();
    }

    /** One label that FFmpeg dislikes makes it refuse the whole file. */
    private boolean isUsual(MxfFile file) {
        return labelled.computeIfAbsent(
                file,
                each -> each.containers().size() == 1
                        && each.partitions().footer() != null
                        && each.containers().get(0).known().damage().isEmpty()
                        && programme.tracks().stream()
                                        .filter(track -> each.equals(track.file()))
                                        .count()
                                >= each.storedTracks().stream()
                                        .filter(track -> track.track().kind() != TrackKind.DATA)
                                        .count()
                        && each.storedTracks().stream()
                                .flatMap(track -> Stream.ofNullable(track.descriptor()))
                                .allMatch(descriptor -> labels(
                                                each,
                                                descriptor,
                                                SoundCoding.of(descriptor).channels())
                                        .usual()));
    }
}
