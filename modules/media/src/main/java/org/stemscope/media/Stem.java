package org.stemscope.media;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What goes into one output or one measurement: any channels in any order, perhaps with a picture or data track.
 *
 * @param others its picture and data tracks, and sound that has no channels to choose (IAB)
 */
public record Stem(@Nullable String name, List<ChannelRef> channels, List<Track> others) {
    private static final Pattern PART = Pattern.compile("([A-Za-z]+\\d{1,6})(?:\\.(\\d{1,6}))?");

    public Stem {
        channels = List.copyOf(channels);
        others = List.copyOf(others);
    }

    public static Stem of(Track track) {
        return track instanceof AudioTrack audio && !audio.channels().isEmpty()
                ? of(audio.channelRefs())
                : new Stem(null, List.of(), List.of(track));
    }

    public static Stem of(List<ChannelRef> channels) {
        return new Stem(null, channels, List.of());
    }

    /**
     * Reads {@code A3}, {@code A1.2}, {@code A1+A2}, {@code Dialogue=A5+A6} or {@code V1+A3+A4}.
     *
     * @throws RequestException if it is malformed, or names what the file does not have
     */
    public static Stem parse(String text, MediaFile file) {
        int equals = text.lastIndexOf('=');
        String name = text.substring(0, Math.max(0, equals)).strip();
        List<ChannelRef> channels = new ArrayList<>();
        List<Track> others = new ArrayList<>();
        for (String part : text.substring(equals + 1).split("\\+", -1)) {
            Matcher match = PART.matcher(part.strip());
            if (!match.matches()) {
                throw new RequestException("\"" + text + "\" is not a stem. Write A3, A1.2, A1+A2 or Dialogue=A5+A6.");
            }
            Track track = file.track(match.group(1));
            Stem whole = of(track);
            if (track.kind() == TrackKind.TIMECODE) {
                throw new RequestException(track.id() + " is a timecode track, which has no essence for a stem.");
            } else if (match.group(2) == null) {
                channels.addAll(whole.channels);
                others.addAll(whole.others);
            } else {
                int number = Integer.parseInt(match.group(2));
                if (number < 1 || number > whole.channels.size()) {
                    throw new RequestException(track.id() + " has " + Units.count(whole.channels.size(), "channel")
                            + ", so there is no " + part.strip() + ".");
                }
                channels.add(whole.channels.get(number - 1));
            }
        }
        return new Stem(name.isEmpty() ? null : name, channels, others);
    }

    public Stem named(@Nullable String newName) {
        return new Stem(newName, channels, others);
    }

    /** The tracks that its channels come from, each once, in order of first use. */
    public List<AudioTrack> audioTracks() {
        Map<String, AudioTrack> tracks = new LinkedHashMap<>();
        channels.forEach(channel -> tracks.putIfAbsent(channel.track().id(), channel.track()));
        return List.copyOf(tracks.values());
    }

    /**
     * The sample rate that all its channels share.
     *
     * @throws RequestException if it has no sound, sound that cannot be decoded, or several rates
     */
    public int sampleRate() {
        if (channels.isEmpty()) {
            throw new RequestException(spec() + " has no sound that can be decoded.");
        }
        int rate = channels.get(0).track().sampleRate();
        for (AudioTrack track : audioTracks()) {
            if (!track.isDecodable()) {
                throw new RequestException(track.id() + " cannot be decoded: " + whyUndecodable(track) + ".");
            }
            if (track.sampleRate() != rate) {
                throw new RequestException(spec() + " mixes " + Units.kilohertz(rate) + " with "
                        + Units.kilohertz(track.sampleRate()) + ". A stem has one sample rate.");
            }
        }
        return rate;
    }

    /** The length of its longest channel. */
    public long samples() {
        return channels.stream()
                .mapToLong(channel -> channel.track().samples())
                .max()
                .orElse(0);
    }

    /**
     * A speaker for each channel: by the file's labels where it has any, otherwise the usual ones for the count. Where
     * a file has {@linkplain AudioTrack#sidesFirst its sides first}, they are whichever surround pair is stored first.
     */
    public List<Speaker> speakers() {
        boolean labelled = channels.stream().anyMatch(ref -> ref.channel().label() != null);
        if (labelled) {
            return channels.stream()
                    .map(ref -> Speaker.of(ref.channel().label()))
                    .toList();
        }
        List<Speaker> usual = new ArrayList<>(Speaker.usualFor(channels.size()));
        if (usual.size() == 8
                && channels.get(4).track().sidesFirst()
                && isStoredBefore(channels.get(4), channels.get(6))) {
            Collections.rotate(usual.subList(4, 8), 2);
        }
        return List.copyOf(usual);
    }

    private static boolean isStoredBefore(ChannelRef one, ChannelRef other) {
        return Comparator.comparingInt((ChannelRef ref) -> ref.track().id().length())
                        .thenComparing(ref -> ref.track().id())
                        .thenComparingInt(ChannelRef::index)
                        .compare(one, other)
                < 0;
    }

    /** The language of its first channel that has one. */
    public Optional<String> language() {
        return channels.stream()
                .map(ref -> ref.channel().language())
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The shortest text that {@link #parse} reads as these tracks and channels, without the name. */
    public String spec() {
        List<String> parts = new ArrayList<>();
        others.forEach(track -> parts.add(track.id()));
        int at = 0;
        while (at < channels.size()) {
            AudioTrack track = channels.get(at).track();
            int end = at + track.channels().size();
            boolean whole = end <= channels.size() && channels.subList(at, end).equals(track.channelRefs());
            parts.add(whole ? track.id() : channels.get(at).id());
            at = whole ? end : at + 1;
        }
        return String.join("+", parts);
    }

    /** Its name, or failing that its {@link #spec}. */
    public String title() {
        return name == null ? spec() : name;
    }

    /** As {@link #parse} reads it, and as the {@code stem} field of JSON has it. */
    @Override
    public String toString() {
        return name == null ? spec() : name + "=" + spec();
    }

    private static String whyUndecodable(AudioTrack track) {
        if (track.storage().encrypted()) {
            return "it is encrypted";
        }
        if (track.storage().file() == null) {
            return track.storage().external()
                    ? "its essence is in another file, which is not in this folder"
                    : "the file holds none of its essence";
        }
        return "it is " + track.info().codec() + ", not channels of samples";
    }
}
