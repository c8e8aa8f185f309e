package org.stemscope.identify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.ChannelFigures;
import org.stemscope.audio.NonPcm;
import org.stemscope.audio.Waveform;
import org.stemscope.identify.signal.BiphaseCode;
import org.stemscope.identify.signal.Excerpts;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Layout;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Progress;
import org.stemscope.media.Stem;

/** One listen to the channels of a file that share a sample rate. */
public final class Hearing {
    private final MediaFile file;
    private final Analysis analysis;
    private final List<ChannelRef> channels;
    private final Evidence evidence;
    private final Set<ChannelRef> timecodes = new HashSet<>();
    private final SurroundJudge judge;

    private Hearing(MediaSource source, Analysis analysis, List<ChannelRef> channels, Progress progress)
            throws IOException {
        this.file = source.file();
        this.analysis = analysis;
        this.channels = channels;
        evidence = new Evidence(analysis, Excerpts.read(source, analysis, channels, progress));
        for (ChannelRef channel : channels) {
            if (file.timecodeChannels().contains(channel) || isTimecode(source, channel)) {
                timecodes.add(channel);
            }
        }
        judge = new SurroundJudge(evidence, channels);
    }

    /** One for each sample rate. Reads the file. */
    public static List<Hearing> of(MediaSource source, Analysis analysis, Progress progress) throws IOException {
        List<Hearing> hearings = new ArrayList<>();
        for (List<ChannelRef> group : source.file().channels().stream()
                .collect(Collectors.groupingBy(
                        channel -> channel.track().sampleRate(), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            hearings.add(new Hearing(source, analysis, group, progress));
        }
        return hearings;
    }

    public boolean covers(Stem stem) {
        return channels.containsAll(stem.channels());
    }

    public Excerpts excerpts() {
        return evidence.excerpts;
    }

    /** Whether a channel has enough sound that is neither tone nor steady noise to be judged by. */
    public boolean isProgramme(ChannelRef channel) {
        return carried(channel) == null
                && !evidence.isSilent(channel)
                && evidence.whyMute(channel).isEmpty();
    }

    /** Whether a channel has the low notes alone, as an LFE has. */
    public boolean isLow(ChannelRef channel) {
        return evidence.isLow(channel);
    }

    /** Whether a channel has programme with a voice's range or more, which no loudspeaker for effects would play. */
    public boolean isFullRange(ChannelRef channel) {
        return isProgramme(channel) && !isLow(channel) && evidence.top(channel) > 500;
    }

    /** Whether a pair is made of the channels of a 5.1 or 7.1 in WAV order. */
    public boolean isFoldDown(Stem stereo, Stem surround) {
        return evidence.isFoldDown(stereo.channels(), surround.channels());
    }

    /**
     * The order that a 5.1 or 7.1 plainly has, if it is not the one that it is given in.
     *
     * @param given in WAV order
     * @return its channels in their true WAV order, with the reasons; the last names the order
     */
    public Optional<KnownStem> otherOrder(List<ChannelRef> given) {
        if (!Kind.ofWidth(given.size()).isSurround() || given.stream().anyMatch(channel -> carried(channel) != null)) {
            return Optional.empty();
        }
        List<ChannelRef> stored = channels.stream().filter(given::contains).toList();
        if (stored.size() != given.size()) {
            return Optional.empty();
        }
        double asGiven = judge.judge(0, given, given.size() == 6 ? SurroundOrder.SMPTE : SurroundOrder.WAV_7_1)
                .map(Candidate::score)
                .orElse(0.0);
        return Stream.of(SurroundOrder.values())
                .filter(order -> order.width() == given.size()
                        && order.suits(given.get(0).track()))
                .flatMap(order -> judge.judge(0, stored, order).stream())
                .max(Comparator.comparingDouble(Candidate::score))
                .filter(best -> best.score() > Math.max(asGiven + 3, 5)
                        && !best.channels().subList(0, 4).equals(given.subList(0, 4)))
                .map(best ->
                        new KnownStem(Stem.of(best.channels()), best.kind(), null, Origin.HEARD, true, best.reasons()));
    }

    Identification identify() {
        List<KnownStem> stems = new ArrayList<>();
        Origin origin = Origin.declaredBy(file);
        Layout.declared(file).stream().filter(this::covers).forEach(stem -> stems.add(declared(stem, origin)));
        for (List<ChannelRef> run : runs(loose(stems), channel -> carried(channel) == null)) {
            stems.addAll(new Grouper(evidence, judge, run).stems());
        }
        loose(stems).stream()
                .filter(timecodes::contains)
                .forEach(channel -> stems.add(plain(Stem.of(List.of(channel)), Kind.TIMECODE, Origin.HEARD)));
        for (List<ChannelRef> run : runs(loose(stems), channel -> carried(channel) == Kind.DATA)) {
            Layout.pairs(run, file).forEach(stem -> stems.add(plain(stem, Kind.DATA, Origin.HEARD)));
        }
        for (Stem pair : Layout.pairs(loose(stems), file)) {
            stems.add(
                    pair.channels().stream().allMatch(evidence::isSilent)
                            ? plain(pair, Kind.SILENT, Origin.HEARD)
                            : assumed(pair));
        }
        return new RoleFinder(evidence, stems).find();
    }

    private KnownStem assumed(Stem pair) {
        Stream<String> reasons = pair.channels().stream()
                .map(channel -> evidence.isSilent(channel)
                        ? channel + " is silent."
                        : evidence.whyMute(channel).orElse(""));
        return new KnownStem(
                pair,
                kindOf(pair),
                null,
                Origin.PAIRS,
                false,
                Stream.concat(
                                reasons.limit(2),
                                Stream.of("The sound does not say what belongs together, so the channels are taken in"
                                        + " pairs."))
                        .toList());
    }

    private KnownStem declared(Stem stem, Origin origin) {
        String source =
                origin == Origin.AS11 ? "The file's AS-11 track layout has it so." : "The file's labels have it so.";
        Kind kind = kindOf(stem);
        if (!kind.isSound()) {
            return plain(stem, kind, origin);
        }
        KnownStem known = new KnownStem(stem, kind, null, origin, true, List.of(source));
        Optional<KnownStem> other = otherOrder(stem.channels());
        if (other.isPresent()) {
            List<String> reasons = other.get().reasons();
            return known.because("The sound disagrees: in WAV order it is "
                            + other.get().stem().spec() + ".")
                    .because(reasons.get(0))
                    .because(reasons.get(reasons.size() - 1))
                    .doubted();
        }
        if (stem.channels().size() > 1 && stem.channels().stream().allMatch(channel -> carried(channel) == null)) {
            List<KnownStem> heard = new Grouper(
                            evidence,
                            judge,
                            channels.stream().filter(stem.channels()::contains).toList())
                    .stems();
            boolean apart = kind == Kind.STEREO
                    ? heard.size() == 2
                    : kind.isSurround()
                            && heard.size() > 1
                            && heard.stream().allMatch(KnownStem::sure)
                            && isProgramme(stem.channels().get(3))
                            && !isLow(stem.channels().get(3));
            if (apart) {
                return known.because("The sound disagrees: it is heard as "
                                + heard.stream()
                                        .map(each -> each.kind().word() + " on "
                                                + each.stem().spec())
                                        .collect(Collectors.joining(", "))
                                + ".")
                        .doubted();
            }
        }
        return known;
    }

    private Kind kindOf(Stem stem) {
        List<ChannelRef> own = stem.channels();
        Kind first = carried(own.get(0));
        if (first != null && own.stream().allMatch(channel -> carried(channel) == first)) {
            return first;
        }
        if (own.stream().allMatch(evidence::isSilent)) {
            return Kind.SILENT;
        }
        return own.size() == 2 && isProgramme(own.get(0)) && evidence.isSame(own.get(0), own.get(1))
                ? Kind.DUAL_MONO
                : Kind.ofWidth(own.size());
    }

    private KnownStem plain(Stem stem, Kind kind, Origin origin) {
        NonPcm data = analysis.channel(stem.channels().get(0)).nonPcm();
        String reason = data != null
                ? "It carries " + data.name() + " in SMPTE ST 337 bursts."
                : kind == Kind.SILENT
                        ? "It has nothing above −80 dBFS."
                        : "It has the sync word of linear timecode in every 80 bits.";
        return new KnownStem(stem, kind, null, origin, true, List.of(reason));
    }

    private @Nullable Kind carried(ChannelRef channel) {
        return analysis.channel(channel).nonPcm() != null
                ? Kind.DATA
                : timecodes.contains(channel) ? Kind.TIMECODE : null;
    }

    private List<ChannelRef> loose(List<KnownStem> stems) {
        return channels.stream()
                .filter(channel ->
                        stems.stream().noneMatch(stem -> stem.channels().contains(channel)))
                .toList();
    }

    /** Those that are wanted, cut wherever they are not neighbours in the file. */
    private List<List<ChannelRef>> runs(List<ChannelRef> loose, Predicate<ChannelRef> wanted) {
        List<List<ChannelRef>> runs = new ArrayList<>();
        List<ChannelRef> order = file.channels();
        int last = -2;
        for (ChannelRef channel : loose) {
            if (wanted.test(channel)) {
                if (order.indexOf(channel) != last + 1) {
                    runs.add(new ArrayList<>());
                }
                runs.get(runs.size() - 1).add(channel);
                last = order.indexOf(channel);
            }
        }
        return runs;
    }

    /** Only what has the steady level of a square wave is read again. */
    private boolean isTimecode(MediaSource source, ChannelRef channel) throws IOException {
        ChannelFigures figures = analysis.channel(channel);
        int rate = channel.track().sampleRate();
        Waveform waveform = analysis.waveform(channel);
        if (figures.isSilent() || figures.nonPcm() != null || Excerpts.isTone(figures)) {
            return false;
        }
        for (int eighth = 1; eighth < 8; eighth += 3) {
            long from = Math.max(0, figures.samples() * eighth / 8 - rate / 4);
            if (waveform.rms(from, from + rate / 2) > 0.5 * waveform.peak(from, from + rate / 2)) {
                int[][] block = new int[1][rate / 2];
                try (PcmReader reader = source.pcm(List.of(channel))) {
                    reader.read(from, rate / 2, block);
                }
                if (BiphaseCode.isTimecode(block[0], rate)) {
                    return true;
                }
            }
        }
        return false;
    }
}
