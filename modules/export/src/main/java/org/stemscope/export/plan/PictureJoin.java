package org.stemscope.export.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemscope.export.spi.Filter;
import org.stemscope.export.spi.Option;
import org.stemscope.media.Cut;
import org.stemscope.media.EditRate;
import org.stemscope.media.RequestException;
import org.stemscope.media.Units;
import org.stemscope.media.VideoTrack;

/** Has FFmpeg put an edited picture together: an input for each cut in the range, and one filter that joins them. */
final class PictureJoin {
    /** Each input has a decoder of its own. */
    private static final int MOST_INPUTS = 200;

    private PictureJoin() {}

    /**
     * @param filters what follows the join
     * @return the options that make the picture and map it
     */
    static List<Option> options(SourcePicture source, PictureCut range, List<Filter> filters, CommandInputs inputs) {
        VideoTrack track = source.track();
        EditRate rate = track.info().editRate();
        long end = range.start().count() + range.frames();
        List<Cut> cuts = track.storage().cuts();
        String label = "v" + inputs.options().size() + "_";
        String shape = ",setsar="
                + source.stream().text("sample_aspect_ratio").replace(':', '/').replaceFirst("^(0/.*|N/A|)$", "1");
        List<String> chains = new ArrayList<>();
        for (long at = range.start().count(); at < end; ) {
            int index = Cut.after(cuts, at);
            Cut cut = index < cuts.size() && cuts.get(index).at() <= at ? cuts.get(index) : null;
            long frames = Math.min(
                            end,
                            cut != null
                                    ? cut.end()
                                    : index < cuts.size() ? cuts.get(index).at() : end)
                    - at;
            String frameSource = cut == null
                    ? "color=black:s=" + source.storedWidth() + "x" + source.storedHeight() + ":r=" + rate + ",format="
                            + source.stream().text("pix_fmt") + ","
                    : "[" + input(track, cut, at - cut.at(), frames, label + chains.size(), inputs) + ":v:"
                            + cut.storage().stream() + "]";
            chains.add(frameSource + "trim=end_frame=" + frames + shape + "[" + label + chains.size() + "];");
            if (chains.size() > MOST_INPUTS) {
                throw new RequestException(track.id() + " has more than " + MOST_INPUTS
                        + " cuts between the in and out points, which is the limit for a picture. Export a"
                        + " shorter range.");
            }
            at += frames;
        }
        String joined = String.join("", chains)
                + IntStream.range(0, chains.size())
                        .mapToObj(i -> "[" + label + i + "]")
                        .collect(Collectors.joining());
        // Frames are numbered afresh, since the join only guesses the length of each last one.
        Filter join = new Filter(
                "concat=n=" + chains.size() + ",settb=" + rate.denominator() + "/" + rate.numerator() + ",setpts=N,fps="
                        + rate + ":eof_action=pass",
                "join " + Units.count(chains.size(), "cut") + " at exact frames");
        return List.of(
                FilterChains.option(
                        "-filter_complex",
                        joined,
                        Stream.concat(Stream.of(join), filters.stream()).toList(),
                        "[" + label + "out]"),
                Option.of("-map", "[" + label + "out]").because("The picture, " + track.id() + "."));
    }

    /** @param name makes it an input of its own, even where a cut is repeated */
    private static int input(VideoTrack track, Cut cut, long skipped, long frames, String name, CommandInputs inputs) {
        if (!cut.isReachable()) {
            throw new RequestException(track.id() + " cannot be exported across " + cut.name() + ": "
                    + (cut.storage().file() == null ? "it is missing" : "FFmpeg does not read that clip")
                    + ". Choose a range without it.");
        }
        double perSecond = track.info().editRate().perSecond();
        long first = cut.storage().lead() + skipped;
        List<Option> before = new ArrayList<>();
        if (first > 0) {
            before.add(Option.of("-seek_timestamp", "1", "-ss", PictureCut.seconds((first - 0.25) / perSecond))
                    .because("Start at the cut's first frame."));
        }
        before.add(Option.of("-t", PictureCut.seconds((frames + 1) / perSecond))
                .because("Read " + Units.count(frames, "frame") + " for [" + name + "]."));
        return inputs.file(Objects.requireNonNull(cut.storage().file()), before);
    }
}
