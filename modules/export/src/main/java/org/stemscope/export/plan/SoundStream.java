package org.stemscope.export.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stemscope.audio.NonPcm;
import org.stemscope.export.Formats;
import org.stemscope.export.job.ExpectedOutput;
import org.stemscope.export.source.Downmix;
import org.stemscope.export.source.Excerpt;
import org.stemscope.export.source.SpeakerLayouts;
import org.stemscope.export.spi.Choices;
import org.stemscope.export.spi.Filter;
import org.stemscope.export.spi.Sound;
import org.stemscope.export.spi.SoundCodec;
import org.stemscope.export.spi.Subject;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.EditRate;
import org.stemscope.media.Position;
import org.stemscope.media.RawPcm;
import org.stemscope.media.RequestException;
import org.stemscope.media.Speaker;
import org.stemscope.media.Stem;
import org.stemscope.media.Units;

/** One audio stream of an output: its codec, what is done to the samples on the way, and what that loses. */
final class SoundStream {

    private static final double LOSSLESS_RATIO = 0.6;

    /** Encoders add priming and fill their last frame. */
    private static final int CODEC_SLACK = 4096;

    private final PlanContext context;
    private final Excerpt excerpt;
    private final Sound source;
    private final Sound written;
    private final SoundCodec codec;
    private final @Nullable Downmix downmix;
    private final List<Filter> processing = new ArrayList<>();
    private final String layout;
    private long samples;
    private long spare;
    private long slackForPicture;
    private boolean untouched;
    private SoundReader reader = SoundReader.FFMPEG;

    /** @param programme the stem that the excerpt's was split from, or that one itself */
    SoundStream(PlanContext context, Excerpt wanted, Stem programme, Subject subject) throws IOException {
        this.context = context;
        Choices choices = context.choices(subject);
        source = describe(wanted.stem());
        int rate = choices.number("rate", source.sampleRate());
        SoundCodec limits = context.format()
                .sound(new Sound(source.channels(), rate, source.depth(), source.floating()), choices, subject);
        if (!choices.is("rate", "source") && limits.rateFor(rate) != rate) {
            throw new RequestException(
                    "rate=" + rate + " cannot be used: " + limits.codec() + " in " + context.format() + " takes only "
                            + limits.rates().stream().map(String::valueOf).collect(Collectors.joining(", ")) + ".");
        }
        downmix = downmix(wanted.stem(), limits, choices);
        int channels = downmix == null ? source.channels() : downmix.gains().size();
        codec = context.format()
                .sound(new Sound(channels, limits.rateFor(rate), source.depth(), source.floating()), choices, subject);
        written = new Sound(channels, limits.rateFor(rate), codec.depth(), codec.isFloat());
        excerpt = downmix == null && codec.depth() == 0 ? bySpeaker(wanted) : wanted;
        layout = chooseLayout();
        samples = Position.ofSamples(excerpt.count(), source.sampleRate()).samples(written.sampleRate());
        context.warnings().addAll(codec.warnings());
        process(Normalisation.of(context, choices, excerpt, programme, downmix));
        if (!untouched) {
            warnOfData();
        }
    }

    private void warnOfData() throws IOException {
        for (ChannelRef channel : excerpt.stem().channels()) {
            NonPcm data = channel.track().headroomBits() > 0
                    ? null
                    : context.source().bursts().get(channel);
            if (data != null) {
                context.warn(
                        "non-pcm",
                        channel + " carries " + data.name()
                                + " data, which only an exact copy preserves. Here it becomes full-scale noise.");
            }
        }
    }

    private static Sound describe(Stem stem) {
        List<AudioTrack> tracks = stem.audioTracks();
        int bits = tracks.stream()
                .mapToInt(track -> track.bitDepth() == 0 ? 24 : track.bitDepth())
                .max()
                .orElse(0);
        return new Sound(
                stem.channels().size(),
                stem.sampleRate(),
                RawPcm.ofDepth(bits).bytes() * Byte.SIZE,
                tracks.stream().anyMatch(track -> track.coding() == AudioTrack.Coding.FLOAT));
    }

    private @Nullable Downmix downmix(Stem stem, SoundCodec limits, Choices choices) {
        int have = source.channels();
        int asked = choices.is("downmix", "mono") ? 1 : choices.is("downmix", "stereo") ? 2 : have;
        int channels = Math.max(limits.fewestChannels(), Math.min(asked, have));
        if (channels > limits.mostChannels()) {
            if (channels > 2 && stem.speakers().contains(Speaker.OTHER)) {
                throw new RequestException(stem.title() + " has " + have + " channels in no known layout, and "
                        + limits.codec() + " in " + context.format() + " holds " + limits.mostChannels()
                        + ". Choose fewer, split them, or set downmix=stereo.");
            }
            boolean sevenOne = SpeakerLayouts.claimedBy(stem).equals(Optional.of("7.1"));
            channels = sevenOne && limits.mostChannels() >= 6 ? 6 : Math.min(2, limits.mostChannels());
        }
        return channels == have ? null : Downmix.of(stem.speakers(), channels);
    }

    /** A lossy codec stores speakers, not an order, and low-passes whatever it is given as LFE. */
    private Excerpt bySpeaker(Excerpt wanted) {
        Optional<Stem> sorted = codec.layouts().isEmpty() ? Optional.empty() : SpeakerLayouts.inWavOrder(wanted.stem());
        sorted.ifPresent(stem -> context.warn(
                "reordered",
                wanted.stem().title() + " is stored as "
                        + SpeakerLayouts.symbols(wanted.stem().speakers()) + ". " + codec.codec()
                        + " stores channels by speaker, so each goes where its label says."));
        return sorted.map(stem -> new Excerpt(stem, wanted.first(), wanted.count(), wanted.toTheEnd()))
                .orElse(wanted);
    }

    private String chooseLayout() throws IOException {
        Stem stem = excerpt.stem();
        Optional<String> claimed = SpeakerLayouts.claimedBy(stem);
        if (codec.layouts().isEmpty() || downmix != null) {
            boolean ownLabels = downmix == null
                    && SpeakerLayouts.isLabelled(stem)
                    && (source.channels() > 2 || MuxerAbility.FEW_LABELS.isOf(context.format()));
            // Broadcast WAV asks for no mask below three channels, so only one that the whole source had is written.
            ownLabels &= source.channels() > 2
                    || Formats.holdsPicture(context.format())
                    || (stem.equals(Stem.of(stem.audioTracks().get(0)))
                            && context.file().audioTracks().size() == 1
                            && !context.source().isCounted());
            return (ownLabels ? SpeakerLayouts.labelledAs(stem, hasSides(stem)).or(() -> claimed) : claimed)
                    .orElse(SpeakerLayouts.unassigned(source.channels()));
        }
        String imposed = codec.layouts().get(source.channels() - 1);
        if (codec.depth() == 0 && imposed.contains(".1") && !SpeakerLayouts.isLabelled(stem)) {
            context.warn(
                    "layout-assumed",
                    source.channels() + " unlabelled channels are taken for " + imposed
                            + ", so the fourth keeps only its bass.");
        } else if (!claimed.equals(Optional.of(imposed))) {
            context.warn(
                    "layout-assumed",
                    "The " + source.channels() + " channels keep their order, which players of " + codec.codec()
                            + " will take for " + imposed + ".");
        }
        return imposed;
    }

    /** A channel mask has two places for a surround pair, which our labels do not tell apart. */
    private boolean hasSides(Stem stem) throws IOException {
        AudioTrack track = stem.audioTracks().get(0);
        return !context.source().isCounted()
                && track.coding() != AudioTrack.Coding.LOSSY
                && context.source().stream(track)
                        .filter(stream -> stream.text("channel_layout").matches(".*(side|SL).*"))
                        .isPresent();
    }

    private void process(Optional<Filter> gain) {
        boolean decoded =
                excerpt.stem().audioTracks().stream().anyMatch(track -> track.coding() == AudioTrack.Coding.LOSSY);
        if (downmix != null) {
            processing.add(new Filter("aformat=sample_fmts=fltp", "mix in floating point"));
            processing.add(downmix.filter());
            context.warn("downmix", downmix.statement());
        }
        gain.ifPresent(processing::add);
        List<String> conversion = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        if (written.sampleRate() != source.sampleRate()) {
            conversion.add("osr=" + written.sampleRate() + ":filter_size=128");
            reasons.add("resample to " + Units.kilohertz(written.sampleRate()));
            context.warn(
                    "resampled",
                    "Sound at " + Units.kilohertz(source.sampleRate()) + " is resampled to "
                            + Units.kilohertz(written.sampleRate()) + ".");
        }
        boolean computed = !processing.isEmpty() || !conversion.isEmpty() || source.floating();
        boolean narrower = codec.depth() > 0
                && (codec.isFloat() ? source.depth() > 24 && !source.floating() : codec.depth() < source.depth());
        if (codec.depth() > 0 && codec.depth() < 32 && (narrower || computed)) {
            String format = codec.depth() == 8 ? "u8" : codec.depth() == 16 ? "s16" : "s32:output_sample_bits=24";
            conversion.add("osf=" + format + ":dither_method=triangular");
            reasons.add("dither to " + codec.depth() + " bits");
        }
        if (!conversion.isEmpty()) {
            processing.add(new Filter("aresample=" + String.join(":", conversion), String.join(" and ", reasons)));
        }
        if (codec.depth() == 0) {
            context.warn("lossy", "The sound is compressed with loss (" + codec.codec() + ").");
        } else if (source.floating() && !codec.isFloat()) {
            context.warn(
                    "depth-reduced",
                    "Floating-point sound becomes " + codec.depth()
                            + "-bit integers, and clips where it passes full scale.");
        } else if (narrower && !decoded) {
            context.warn(
                    "depth-reduced",
                    source.depth() + "-bit sound is "
                            + (codec.isFloat()
                                    ? "rounded to floating point."
                                    : "dithered down to " + codec.depth() + " bits."));
        }
        boolean uniform = excerpt.stem().audioTracks().stream()
                        .map(AudioTrack::headroomBits)
                        .distinct()
                        .count()
                == 1;
        untouched = codec.depth() > 0
                && processing.isEmpty()
                && !narrower
                && !decoded
                && uniform
                && source.floating() == (codec.isFloat() && source.floating());
    }

    /**
     * Pads or cuts the stream to the length of a picture, in a container that has no other way to end. It shares its
     * slack.
     */
    void fitTo(Position length, Position slack) {
        slackForPicture = 1 + slack.samples(written.sampleRate());
        long wanted = length.samples(written.sampleRate());
        if (wanted != samples || !processing.isEmpty() || excerpt.toTheEnd()) {
            processing.add(
                    new Filter("apad=whole_len=" + wanted + ",atrim=end_sample=" + wanted, "end with the picture"));
        }
        if (samples - wanted > written.sampleRate() / 10) {
            context.warn("cut", "The sound runs on past the picture, and is cut where the picture ends.");
        }
        samples = wanted;
    }

    /** Allows the container to fill the last frame with silence. */
    void fillFrames(EditRate rate) {
        spare = new Position(1, rate).samples(written.sampleRate()) + 1;
    }

    void readBy(SoundReader chosen) {
        reader = chosen;
    }

    SoundReader reader() {
        return reader;
    }

    Excerpt excerpt() {
        return excerpt;
    }

    Sound written() {
        return written;
    }

    SoundCodec codec() {
        return codec;
    }

    long samples() {
        return samples;
    }

    /** The layout that the chosen channels are given before any processing. */
    String layout() {
        return layout;
    }

    List<Filter> processing() {
        return processing;
    }

    double bytes() {
        double raw = (double) samples * written.channels() * codec.depth() / Byte.SIZE;
        return codec.depth() == 0
                ? excerpt.seconds() * codec.bitRate() / Byte.SIZE
                : codec.rough() ? raw * LOSSLESS_RATIO : raw;
    }

    /** @param copied the source's codec, if the stream is a copy in it */
    ExpectedOutput.Audio expected(@Nullable String copied) {
        boolean resampled = written.sampleRate() != source.sampleRate();
        boolean lossy = codec.depth() == 0 || (copied != null && !untouched);
        long slack = slackForPicture + (lossy ? CODEC_SLACK : resampled ? 2 : 0);
        // The length of a long source comes from its last timestamp, which may be rounded to a millisecond or two.
        slack += excerpt.toTheEnd() && reader != SoundReader.STEMSCOPE ? written.sampleRate() / 500 : 0;
        long lead = reader == SoundReader.NOBODY
                ? excerpt.stem().audioTracks().get(0).storage().lead()
                : 0;
        RawPcm packing = codec.isFloat() ? RawPcm.S32LE : RawPcm.ofDepth(codec.depth());
        boolean masked = downmix == null
                && !lossy
                && source.channels() > 2
                && MuxerAbility.LAYOUT.isOf(context.format())
                && codec.layouts().isEmpty();
        return new ExpectedOutput.Audio(
                copied == null ? codec.codec() : copied,
                written,
                samples + lead,
                slack,
                slack + spare,
                untouched ? new ExpectedOutput.Exact(excerpt, packing) : null,
                (double) -lead / source.sampleRate(),
                masked ? SpeakerLayouts.mask(layout) : 0);
    }
}
