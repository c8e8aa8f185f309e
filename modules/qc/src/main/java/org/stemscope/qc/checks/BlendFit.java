package org.stemscope.qc.checks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.Waveform;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Stem;
import org.stemscope.qc.signal.Alignment;
import org.stemscope.qc.signal.SampleReader;
import org.stemscope.qc.signal.SampleReaders;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.StemSum;

/** Proposes gains and offsets that would make the parts add up, from the loudest moments of each. */
final class BlendFit {
    private static final int EXCERPT = 16_384;

    private final StemSum sum;
    private final SampleReader mix;
    private final List<SampleReader> parts;
    private final List<Long> places = new ArrayList<>();
    private final int reach;

    private BlendFit(Inspection inspection, StemSum sum, SampleReader mix, List<SampleReader> parts) {
        this.sum = sum;
        this.mix = mix;
        this.parts = parts;
        reach = sum.mix().sampleRate();
        // Two places for each part, since one may be line-up tone or hold a fault of its own.
        long samples = sum.mix().samples();
        for (Stem part : sum.parts()) {
            Waveform waveform = inspection.analysis().waveform(loudest(inspection.analysis(), part));
            places.add(Alignment.loudest(waveform, samples / 10, samples / 2, EXCERPT));
            places.add(Alignment.loudest(waveform, samples / 2, samples - samples / 10, EXCERPT));
        }
    }

    /** The simplest first: gains alone, one offset for all the parts, then one for each. */
    static List<Blend> candidates(Inspection inspection, StemSum sum) throws IOException {
        try (SampleReaders sounds = new SampleReaders(inspection.source())) {
            return new BlendFit(inspection, sum, sounds.open(sum.mix().channels()), sounds.openEach(sum.parts()))
                    .candidates();
        }
    }

    private List<Blend> candidates() throws IOException {
        int count = parts.size();
        Set<List<Long>> offsets = new LinkedHashSet<>(List.of(Collections.nCopies(count, 0L)));
        List<Integer> all = IntStream.range(0, count).boxed().toList();
        for (int half = 0; half < 2; half++) {
            offsets.add(Collections.nCopies(count, lag(all, places.get(half))));
            List<Long> each = new ArrayList<>();
            for (int part = 0; part < count; part++) {
                long lag = lag(List.of(part), places.get(2 * part + half));
                List<Long> alone = new ArrayList<>(Collections.nCopies(count, 0L));
                alone.set(part, lag);
                offsets.add(alone);
                each.add(lag);
            }
            offsets.add(each);
        }
        Set<Blend> blends = new LinkedHashSet<>();
        for (List<Long> lags : offsets) {
            fit(lags).filter(blend -> !blend.describe(sum).isEmpty()).ifPresent(blends::add);
        }
        return blends.stream().limit(3).toList();
    }

    /** Where these parts best match what the others leave of the mix. */
    private long lag(List<Integer> chosen, long place) throws IOException {
        double[] needle = fold(mix.read(place, EXCERPT));
        double[] haystack = new double[EXCERPT + 2 * reach];
        for (int part = 0; part < parts.size(); part++) {
            boolean wanted = chosen.contains(part);
            double[] into = wanted ? haystack : needle;
            double[] samples = fold(parts.get(part).read(wanted ? place - reach : place, into.length));
            Arrays.setAll(into, i -> into[i] + (wanted ? samples[i] : -samples[i]));
        }
        return Alignment.lag(needle, haystack);
    }

    /** The sum over the channels of the mix, each of which a mono part feeds. */
    private double[] fold(double[][] channels) {
        double[] folded = new double[channels[0].length];
        for (int channel = 0; channel < sum.mix().channels().size(); channel++) {
            double[] samples = channels[channel % channels.length];
            Arrays.setAll(folded, i -> folded[i] + samples[i]);
        }
        return folded;
    }

    /** The least-squares gains, if they leave less than a thousandth of what the plain sum does. */
    private Optional<Blend> fit(List<Long> lags) throws IOException {
        int count = parts.size();
        double[][] products = new double[count][count];
        double[] cross = new double[count];
        double left = 0;
        double plain = 0;
        for (long place : places) {
            double[][] whole = mix.read(place, EXCERPT);
            double[][][] shifted = new double[count][][];
            double[][][] unshifted = new double[count][][];
            for (int part = 0; part < count; part++) {
                shifted[part] = parts.get(part).read(place + lags.get(part), EXCERPT);
                unshifted[part] = parts.get(part).read(place, EXCERPT);
            }
            for (int channel = 0; channel < whole.length; channel++) {
                double[] rest = less(whole[channel], shifted, channel);
                double[] plainRest = less(whole[channel], unshifted, channel);
                left += Alignment.dot(rest, rest);
                plain += Alignment.dot(plainRest, plainRest);
                for (int part = 0; part < count; part++) {
                    double[] samples = shifted[part][channel % shifted[part].length];
                    cross[part] += Alignment.dot(samples, rest);
                    for (int other = 0; other < count; other++) {
                        products[part][other] +=
                                Alignment.dot(samples, shifted[other][channel % shifted[other].length]);
                    }
                }
            }
        }
        // Solved for the departure from unity, which the pseudo-inverse leaves at zero for a silent part.
        RealVector departure = new SingularValueDecomposition(MatrixUtils.createRealMatrix(products))
                .getSolver()
                .solve(MatrixUtils.createRealVector(cross));
        left -= Alignment.dot(departure.toArray(), cross);
        return left < 1e-3 * plain
                ? Optional.of(new Blend(
                        DoubleStream.of(departure.toArray())
                                .mapToObj(each -> 1 + each)
                                .toList(),
                        lags))
                : Optional.empty();
    }

    private static double[] less(double[] whole, double[][][] parts, int channel) {
        double[] rest = whole.clone();
        for (double[][] part : parts) {
            double[] samples = part[channel % part.length];
            Arrays.setAll(rest, i -> rest[i] - samples[i]);
        }
        return rest;
    }

    private static ChannelRef loudest(Analysis analysis, Stem stem) {
        return Collections.max(
                stem.channels(),
                Comparator.comparingDouble(channel -> analysis.channel(channel).rmsDbfs()));
    }
}
