package org.stemscope.export.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stemscope.export.job.ExpectedOutput;
import org.stemscope.export.spi.Colour;
import org.stemscope.export.spi.Look;
import org.stemscope.export.spi.Picture;
import org.stemscope.ffmpeg.ProbedStream;

/** Holds what an output says about its streams to the plan: start, sync, shape, colour, field order and speakers. */
final class DeclarationCheck {
    /** Seconds. Containers round their timestamps. */
    private static final double SYNC = 0.003;

    /** Samples. A lossy codec's priming is counted in by some containers, and left out by others. */
    private static final int PRIMING = 2200;

    /** A raster is rounded to even numbers, and a container's ratio to small ones. */
    private static final double SHAPE = 0.012;

    private final List<String> faults = new ArrayList<>();

    private DeclarationCheck() {}

    /** The first difference, as a clause. The streams are known to match the plan's in number. */
    static Optional<String> fault(ExpectedOutput planned, ReadBack found) {
        DeclarationCheck check = new DeclarationCheck();
        check.stamp(planned.stamp(), found.stamp());
        ExpectedOutput.Video video = planned.video();
        Look look = video == null ? null : video.look();
        if (look != null) {
            check.look(look, found.video().get(0).stream());
            check.fields(look.scan(), found.video().get(0));
        }
        for (int index = 0; index < planned.audio().size(); index++) {
            ExpectedOutput.Audio audio = planned.audio().get(index);
            ReadBack.Audio heard = found.audio().get(index);
            check.speakers(audio, heard);
            if (video != null) {
                check.sync(
                        audio,
                        audio.start() - video.start(),
                        heard.start() - found.video().get(0).stream().number("start_time"),
                        video);
            }
        }
        return check.faults.stream().findFirst();
    }

    private void stamp(ExpectedOutput.Stamp planned, ExpectedOutput.Stamp found) {
        require(
                planned.timecode().isEmpty() || planned.timecode().equals(found.timecode()),
                "start timecode",
                planned.timecode(),
                found.timecode());
        require(
                planned.timeReference() == null || Objects.equals(planned.timeReference(), found.timeReference()),
                "time reference",
                planned.timeReference(),
                found.timeReference());
    }

    /** A picture that is copied keeps its place to the nearest frame. */
    private void sync(ExpectedOutput.Audio audio, double planned, double found, ExpectedOutput.Video video) {
        double leeway = SYNC
                + (audio.codec().matches("pcm_[sf].*|flac|alac")
                        ? 0
                        : (double) PRIMING / audio.sound().sampleRate())
                + (video.start() == 0 ? 0 : 0.5 / video.rate().perSecond());
        require(
                Math.abs(planned - found) <= leeway,
                "the sound's start against the picture's",
                Math.round(planned * 1000) + " ms",
                Math.round(found * 1000) + " ms");
    }

    /**
     * Containers differ in whether one surround pair is at the sides or at the back, and have names that are not known
     * here.
     */
    private void speakers(ExpectedOutput.Audio planned, ReadBack.Audio found) {
        boolean usual = Integer.bitCount(planned.mask()) <= 6 && (planned.mask() & ~0x63F) == 0;
        require(
                planned.mask() == 0 || folded(planned.mask()) == folded(found.mask()) || (!usual && found.mask() == 0),
                "channel mask",
                "0x" + Integer.toHexString(planned.mask()),
                "0x" + Integer.toHexString(found.mask()));
    }

    private static int folded(int mask) {
        return (mask & 0x30) == 0 ? (mask & ~0x600) | ((mask & 0x600) >> 5) : mask;
    }

    private void look(Look planned, ProbedStream found) {
        double pixel = found.number("sample_aspect_ratio");
        double aspect = (pixel > 0 ? pixel : 1) * found.number("width") / found.number("height");
        require(
                planned.aspect() == 0 || Math.abs(aspect / planned.aspect() - 1) <= SHAPE,
                "aspect",
                ratio(planned.aspect()),
                ratio(aspect));

        Colour colour = planned.colour();
        if (colour != null) {
            tag("colour matrix", colour.matrix(), found.text("color_space"));
            // RGB is taken for full range whether or not it says so.
            String range = found.text("color_range");
            tag(
                    "colour range",
                    colour.fullRange() ? "pc" : "tv",
                    colour.matrix().equals("gbr") && range.matches("unknown|") ? "pc" : range);
            tag("colour primaries", colour.primaries(), found.text("color_primaries"));
            tag("transfer function", curve(colour.transfer()), curve(found.text("color_transfer")));
        }
    }

    /** The frames or the stream must state the order, and neither the opposite.  */
    private void fields(Picture.Scan planned, ReadBack.Video found) {
        Set<Picture.Scan> stated = found.fieldOrders().stream()
                // DV's order is in its frames, whatever is around them.
                .limit(found.stream().codec().equals("dvvideo") ? 1 : 2)
                .filter(order -> order.matches("tt|bb"))
                .map(order -> order.startsWith("t") ? Picture.Scan.TOP_FIRST : Picture.Scan.BOTTOM_FIRST)
                .collect(Collectors.toCollection(TreeSet::new));
        require(
                stated.equals(planned == Picture.Scan.PROGRESSIVE ? Set.of() : Set.of(planned)),
                "field order",
                words(planned),
                stated.stream().map(DeclarationCheck::words).collect(Collectors.joining(" and ")));
    }

    private static String words(Picture.Scan scan) {
        return scan.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** A tag may be absent where players assume its value, since some containers have no place for it. */
    private void tag(String what, String planned, String found) {
        boolean assumed = found.matches("unknown|") && canonical(planned).matches("bt709|bt601|tv");
        require(planned.isEmpty() || assumed || canonical(planned).equals(canonical(found)), what, planned, found);
    }

    private static String canonical(String tag) {
        return tag.replaceFirst("bt470bg|smpte170m", "bt601");
    }

    /** BT.709's curve has four names, and MXF has one label for both of BT.470's. */
    private static String curve(String tag) {
        return tag.replaceFirst("smpte170m|bt2020-1[02]", "bt709").replace("bt470m", "bt470bg");
    }

    private static String ratio(double aspect) {
        return String.format(Locale.ROOT, "%.3f:1", aspect);
    }

    private void require(boolean holds, String what, @Nullable Object planned, @Nullable Object found) {
        if (!holds) {
            faults.add(
                    what + " should be " + planned + ", not " + (found == null || found.equals("") ? "absent" : found));
        }
    }
}
