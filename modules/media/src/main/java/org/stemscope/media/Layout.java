package org.stemscope.media;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.Lookup;
import org.stemscope.media.spi.StemFinder;

/** A way to name all the stems of a file at once. Channels are counted across the tracks, from 1. */
public enum Layout {
    /** What the file {@linkplain #declared declares}; the rest is taken as {@link #PAIRS}. */
    AUTO("auto", "From the file's labels", -1, 0),
    /**
     * Mono tracks of one language two by two, a stereo or 5.1 track whole, and any other track in pairs of channels.
     */
    PAIRS("pairs", "Stereo pairs", -1, 0),
    TRACKS("tracks", "Each track", -1, 0),
    /** As the sound says, where the file declares nothing. {@link #stems} then reads the file. */
    HEARD("heard", "As heard", -1, 0),
    R48_2A("r48-2a", "EBU R 48 2a", 3, 2, "Mix=1-2"),
    R123_4B("r123-4b", "EBU R 123 4b", 28, 4, "Mix=1-2", "M&E=3-4"),
    R123_4C("r123-4c", "EBU R 123 4c", 29, 4, "Mix=1-2", "Audio description=3-4"),
    R123_16C("r123-16c", "EBU R 123 16c", 49, 16, "Mix=1-2", "M&E=3-4", "5.1 Mix=5-10", "5.1 M&E=11-16"),
    R123_16D("r123-16d", "EBU R 123 16d", 50, 14, "5.1 Language 1=1-6", "5.1 Language 2=9-14"),
    R123_16F("r123-16f", "EBU R 123 16f", 52, 10, "Language 1=1-2", "Language 2=5-6", "Language 3=9-10");

    private final String id;
    private final String title;
    private final int as11Value;
    private final int channelsNeeded;
    private final String parts;

    Layout(String id, String title, int as11Value, int channelsNeeded, String... parts) {
        this.id = id;
        this.title = title;
        this.as11Value = as11Value;
        this.channelsNeeded = channelsNeeded;
        this.parts = String.join(",", parts);
    }

    /** @throws RequestException if there is none with that id */
    public static Layout byId(String id) {
        return Stream.of(values())
                .filter(layout -> layout.id.equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new RequestException("There is no layout \"" + id + "\". The layouts are "
                        + Stream.of(values()).map(Layout::id).collect(Collectors.joining(", ")) + "."));
    }

    /** The layout that an AS-11 AudioTrackLayout value stands for. */
    public static Optional<Layout> forAs11(int value) {
        return Stream.of(values())
                .filter(layout -> value >= 0 && layout.as11Value == value)
                .findFirst();
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    /** Whether the file has enough channels. */
    public boolean fits(MediaFile file) {
        return file.stored().channels().size() >= channelsNeeded;
    }

    /**
     * The stems of the file's decodable sound, the main programme first.
     *
     * @throws RequestException if the file has too few channels
     */
    public List<Stem> stems(MediaFile file) {
        if (!file.traits().carried().isEmpty()) {
            return this == AUTO ? withCarried(stems(file.stored()), file) : stems(file.stored());
        }
        List<ChannelRef> channels = file.channels();
        if (!fits(file)) {
            throw new RequestException("The layout " + id + " needs " + channelsNeeded + " channels, and " + file.name()
                    + " has " + channels.size() + ".");
        }
        return switch (this) {
            case AUTO -> labelled(file);
            case PAIRS -> pairs(channels);
            case HEARD -> heard(file);
            case TRACKS ->
                Stem.of(channels).audioTracks().stream().map(Stem::of).toList();
            default ->
                Stream.of(parts.split(","))
                        .map(part -> {
                            String[] fields = part.split("[=-]");
                            return Stem.of(channels.subList(
                                            Integer.parseInt(fields[1]) - 1, Integer.parseInt(fields[2])))
                                    .named(fields[0]);
                        })
                        .toList();
        };
    }

    /** The stems that the file itself states, by soundfield groups, its AS-11 layout or its channels' labels. */
    public static List<Stem> declared(MediaFile file) {
        return withCarried(LabelledStems.of(file.stored()), file);
    }

    private static List<Stem> withCarried(List<Stem> stored, MediaFile file) {
        return Stream.concat(
                        stored.stream(),
                        file.audioTracks().stream()
                                .filter(track -> file.carried(track).isPresent())
                                .map(track -> Stem.of(track)
                                        .named(Objects.requireNonNull(
                                                        track.channels().get(0).group())
                                                .name())))
                .toList();
    }

    /** Whether a channel is no part of the programme in the room, as a DCP's HI and VI-N are not. */
    public static boolean isAside(ChannelRef channel) {
        return LabelledStems.isAside(channel);
    }

    static List<Stem> inFileOrder(List<Stem> stems, MediaFile file) {
        List<ChannelRef> order = file.channels();
        return stems.stream()
                .sorted(Comparator.comparing(
                        stem -> order.indexOf(stem.channels().get(0))))
                .toList();
    }

    private static List<Stem> labelled(MediaFile file) {
        List<Stem> stems = new ArrayList<>(declared(file));
        // An AS-11 layout speaks for all the tracks: those that it leaves out are not in use.
        Layout stated = file.declaredLayout();
        if (stated != null && stated.fits(file) && stems.equals(stated.stems(file))) {
            return List.copyOf(stems);
        }
        List<ChannelRef> loose = new ArrayList<>(file.channels());
        stems.forEach(stem -> loose.removeAll(stem.channels()));
        stems.addAll(pairs(loose));
        return inFileOrder(stems, file);
    }

    private static List<Stem> heard(MediaFile file) {
        StemFinder finder = Lookup.getDefault().lookup(StemFinder.class);
        if (finder == null) {
            throw new RequestException("The layout heard needs the Identify module, which is not installed.");
        }
        try {
            return finder.heard(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Some of a file's channels, each with its partner under {@link #PAIRS} if that is among them. */
    public static List<Stem> pairs(List<ChannelRef> some, MediaFile file) {
        return pairs(file.channels()).stream()
                .map(pair -> pair.channels().stream().filter(some::contains).toList())
                .filter(rest -> !rest.isEmpty())
                .map(Stem::of)
                .toList();
    }

    private static List<Stem> pairs(List<ChannelRef> channels) {
        List<Stem> stems = new ArrayList<>();
        int at = 0;
        while (at < channels.size()) {
            int end = at + widthOfProgramme(channels.subList(at, channels.size()));
            stems.add(Stem.of(channels.subList(at, end)));
            at = end;
        }
        return List.copyOf(stems);
    }

    private static int widthOfProgramme(List<ChannelRef> rest) {
        AudioTrack track = rest.get(0).track();
        int width = track.channels().size();
        boolean surround =
                width == 5 || width == 6 || track.channels().stream().allMatch(channel -> channel.label() != null);
        if (width > 1
                && surround
                && rest.size() >= width
                && rest.subList(0, width).equals(track.channelRefs())) {
            return width;
        }
        if (rest.size() == 1) {
            return 1;
        }
        AudioTrack next = rest.get(1).track();
        boolean partner = width == 1
                ? next.channels().size() == 1 && next.sampleRate() == track.sampleRate()
                : next.id().equals(track.id());
        String language = rest.get(0).channel().language();
        String nextLanguage = rest.get(1).channel().language();
        return partner && (language == null || nextLanguage == null || language.equals(nextLanguage)) ? 2 : 1;
    }
}
