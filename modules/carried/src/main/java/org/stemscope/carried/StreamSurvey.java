package org.stemscope.carried;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stemscope.ffmpeg.PacketDecoder;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Channel;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.EditRate;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Position;
import org.stemscope.media.Property;
import org.stemscope.media.Stem;
import org.stemscope.media.Storage;
import org.stemscope.media.TrackInfo;
import org.stemscope.media.Units;

/** Describes the programmes of a pair from the bursts near some places in it. */
final class StreamSurvey {
    /** A name takes up to 34 frames, and may have just begun. */
    private static final int NAME_FRAMES = 72;

    /** Where a Dolby E burst ideally starts in its frame, and how far from there it is still taken to belong to it. */
    private static final int GUARD_SAMPLES = 35;

    private static final int LATEST_SAMPLES = 160;
    private static final List<String> SPEAKERS = List.of("L R C LFE Lrs Rrs Lc Rc Cs Ls Rs".split(" ", -1));

    private final MediaSource source;
    private final List<ChannelRef> carrier;
    private final int rate;

    private StreamSurvey(MediaSource source, List<ChannelRef> carrier) {
        this.source = source;
        this.carrier = carrier;
        this.rate = carrier.get(0).track().sampleRate();
    }

    /**
     * @param places samples at which sync words were seen, in order
     * @param firstNumber of its first programme
     * @return empty if no whole frame of sound is there
     */
    static Optional<DataStream> of(MediaSource source, List<ChannelRef> carrier, List<Long> places, int firstNumber)
            throws IOException {
        try (BurstReader reader = new BurstReader(source, carrier)) {
            return new StreamSurvey(source, carrier).describe(reader, places, firstNumber);
        }
    }

    private Optional<DataStream> describe(BurstReader reader, List<Long> places, int firstNumber) throws IOException {
        NavigableMap<Long, CodedFrame> frames = new TreeMap<>();
        for (long place : places) {
            frames.putAll(run(reader, place, 3));
        }
        Optional<Integer> usual = frames.values().stream()
                .collect(Collectors.groupingBy(CodedFrame::configuration, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
        if (usual.isEmpty()) {
            return Optional.empty();
        }
        frames.values().removeIf(frame -> frame.configuration() != usual.get());
        CodedFrame first = frames.firstEntry().getValue();
        List<AudioTrack> tracks = new ArrayList<>();
        long mask = 0;
        if (first instanceof DolbyEFrame dolby) {
            List<DolbyEFrame> run = run(reader, frames.firstKey(), NAME_FRAMES).values().stream()
                    .filter(frame -> frame.configuration() == usual.get())
                    .map(DolbyEFrame.class::cast)
                    .toList();
            for (List<String> labels : dolby.programmes()) {
                int programme = tracks.size();
                int dialnorm = run.stream()
                        .mapToInt(frame -> frame.dialnorm(programme))
                        .filter(level -> level > 0)
                        .findFirst()
                        .orElse(0);
                tracks.add(track(
                        firstNumber + programme,
                        first,
                        labels,
                        nameOf(run, programme),
                        dialnorm,
                        Map.of(
                                "Configuration",
                                dolby.configurationName(),
                                "Programme",
                                (programme + 1) + " of " + dolby.programmes().size(),
                                "Frame rate",
                                dolby.rate().label())));
            }
        } else if (first instanceof Ac3Frame ac3) {
            try (PacketDecoder decoder = DataStream.decoderFor(first)) {
                for (CodedFrame frame : frames.values()) {
                    mask |= decoder.decode(frame.packet())
                            .map(PacketDecoder.Decoded::mask)
                            .orElse(0L);
                }
            }
            if (mask == 0) {
                return Optional.empty();
            }
            List<String> labels = BitSet.valueOf(new long[] {mask}).stream()
                    .mapToObj(bit -> bit < SPEAKERS.size() ? SPEAKERS.get(bit) : "X" + bit)
                    .toList();
            tracks.add(track(
                    firstNumber,
                    first,
                    labels,
                    "",
                    ac3.dialnorm(),
                    Map.of(
                            "Configuration",
                            widthName(labels),
                            "Coded sample rate",
                            Units.kilohertz(ac3.sampleRate()))));
        }
        return Optional.of(new DataStream(carrier, first, anchor(first, frames.firstKey()), mask, tracks));
    }

    /** The whole frames among so many bursts, by place. */
    private Map<Long, CodedFrame> run(BurstReader reader, long from, int bursts) throws IOException {
        Map<Long, CodedFrame> frames = new TreeMap<>();
        long at = from;
        for (int i = 0; i < bursts; i++) {
            Burst burst = reader.next(at, at + rate / 5);
            if (burst == null) {
                break;
            }
            burst.frame().ifPresent(frame -> frames.put(burst.at(), frame));
            at = burst.at() + 1;
        }
        return frames;
    }

    /** Dolby E is heard from the start of the picture frame that holds its burst, and AC-3 from its burst. */
    private long anchor(CodedFrame frame, long burst) {
        long period = new Position(1, frame.rate()).samples(rate);
        long phase = burst
                - new Position(Position.ofSamples(burst + period / 4, rate).frame(frame.rate()), frame.rate())
                        .samples(rate);
        if (frame instanceof Ac3Frame) {
            return phase;
        }
        long pictures = picturesToAFrame(source.file(), frame.rate());
        if (pictures > 0) {
            return pictures == 2 && phase > period / 4 ? period / 2 : 0;
        }
        return phase >= -GUARD_SAMPLES && phase <= LATEST_SAMPLES ? 0 : phase - GUARD_SAMPLES;
    }

    /** 1, or 2 at 50 and 60 fps; 0 if there is no picture, or its rate does not go with this one. */
    static int picturesToAFrame(MediaFile file, EditRate rate) {
        return file.videoTracks().stream()
                .limit(1)
                .map(track -> track.info().editRate())
                .mapToInt(picture -> picture.equals(rate)
                        ? 1
                        : picture.equals(new EditRate(2 * rate.numerator(), rate.denominator())) ? 2 : 0)
                .sum();
    }

    private static String nameOf(List<DolbyEFrame> run, int programme) {
        String letters = run.stream()
                .map(frame -> Character.toString(frame.letter(programme)))
                .collect(Collectors.joining())
                .replace("\0", "");
        return Pattern.compile("\\x02([ -~]*)\\x03")
                .matcher(letters)
                .results()
                .findFirst()
                .map(name -> name.group(1).strip())
                .orElse("");
    }

    private static String widthName(List<String> labels) {
        return labels.size() == 1
                ? "mono"
                : labels.equals(List.of("L", "R"))
                        ? "stereo"
                        : labels.contains("LFE") ? (labels.size() - 1) + ".1" : labels.size() + ".0";
    }

    private AudioTrack track(
            int number, CodedFrame frame, List<String> labels, String name, int dialnorm, Map<String, String> more) {
        String id = "E" + number;
        String codec = DataStream.codecOf(frame);
        Map<String, String> facts = new TreeMap<>(more);
        facts.putAll(Map.of(
                "Carried in",
                Stem.of(carrier).spec(),
                "Programme name",
                name,
                "Dialnorm",
                dialnorm == 0 ? "" : "−" + dialnorm + " dB"));
        facts.values().removeIf(String::isEmpty);
        AudioTrack holder = carrier.get(0).track();
        long samples = Position.ofSamples(Stem.of(carrier).samples(), rate).samples(DataStream.SAMPLE_RATE);
        Channel.Soundfield group = new Channel.Soundfield(id, id + " " + widthName(labels), null);
        // External, so that it is exported only when named. It is none of the streams that FFmpeg lists.
        Storage storage = new Storage(holder.storage().file(), true, false, Integer.MAX_VALUE, 0, false, "bin");
        return new AudioTrack(
                new TrackInfo(
                        id,
                        name,
                        codec,
                        EditRate.of(DataStream.SAMPLE_RATE),
                        samples,
                        storage,
                        facts.entrySet().stream()
                                .map(fact -> new Property(codec, fact.getKey(), fact.getValue()))
                                .toList()),
                AudioTrack.Coding.LOSSY,
                DataStream.SAMPLE_RATE,
                0,
                samples,
                labels.stream().map(label -> new Channel(label, group)).toList());
    }
}
