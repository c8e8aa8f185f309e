package org.stemscope.qc.signal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Progress;
import org.stemscope.media.Speaker;
import org.stemscope.media.Stem;

/**
 * Finds a voice in an M&E, from frames of 40 ms. Chance makes the two agree in one frame and disagree in the next; a
 * leak makes them agree in every frame of a line.
 */
public final class LeakFinder {
    public static final int FRAMES_PER_SECOND = 25;
    private static final int LINE = 30;
    private static final int BLOCK_FRAMES = 25;

    /** For each frame, the sums of witness², bed² and witness × bed. */
    private final float[] sums;

    private final int frames;

    /**
     * A stretch of frames.
     *
     * @param gain of the voice in the M&E, against the witness
     */
    public record Leak(int from, int to, double gain) {}

    /** Reads both stems. The witness is a dialogue stem or the mix. */
    public LeakFinder(MediaSource source, Stem witness, Stem bed, Progress progress) throws IOException {
        int length = bed.sampleRate() / FRAMES_PER_SECOND;
        frames = (int) (bed.samples() / length);
        sums = new float[3 * frames];
        List<ChannelRef> said = middle(witness);
        List<ChannelRef> both =
                Stream.concat(said.stream(), middle(bed).stream()).toList();
        int[][] block = new int[both.size()][BLOCK_FRAMES * length];
        int factor = Math.max(1, bed.sampleRate() / 8000);
        float[][] low = new float[2][length / factor];
        try (PcmReader reader = source.pcm(both)) {
            for (int frame = 0; frame < frames; frame++) {
                if (frame % BLOCK_FRAMES == 0) {
                    progress.at((double) frame / frames);
                    reader.read((long) frame * length, block[0].length, block);
                }
                Arrays.fill(low[0], 0);
                Arrays.fill(low[1], 0);
                for (int i = 0; i < both.size(); i++) {
                    boolean first = i < said.size();
                    float scale = (float)
                            (1 / both.get(i).track().fullScale() / (first ? said.size() : both.size() - said.size()));
                    addSlopes(block[i], frame % BLOCK_FRAMES * length, factor, scale, low[first ? 0 : 1]);
                }
                keep(frame, low[0], low[1]);
            }
        }
    }

    /** By a witness that is the voice alone. */
    public List<Leak> byVoice() {
        return find(0);
    }

    /** By a witness that is the mix, whose voice is what is left without the M&E. Empty if that cannot be taken out. */
    public Optional<List<Leak>> byMix() {
        double[] gains = IntStream.range(0, frames)
                .filter(frame -> sums[3 * frame + 1] > 1e-9
                        && (double) sums[3 * frame + 2] * sums[3 * frame + 2]
                                > 0.995 * sums[3 * frame] * sums[3 * frame + 1])
                .mapToDouble(frame -> sums[3 * frame + 2] / sums[3 * frame + 1])
                .sorted()
                .toArray();
        return gains.length < Math.max(10, frames / 50) ? Optional.empty() : Optional.of(find(gains[gains.length / 2]));
    }

    /** @param share of the bed that is taken from the witness to leave the voice */
    private List<Leak> find(double share) {
        double[] voice = new double[frames];
        double[] cross = new double[frames];
        for (int frame = 0; frame < frames; frame++) {
            cross[frame] = sums[3 * frame + 2] - share * sums[3 * frame + 1];
            voice[frame] = sums[3 * frame] - share * (sums[3 * frame + 2] + cross[frame]);
        }
        double loud = DoubleStream.of(voice)
                .sorted()
                .skip(frames * 95L / 100)
                .findFirst()
                .orElse(0);
        List<Leak> leaks = new ArrayList<>();
        for (int from = 0; from + LINE <= frames; from += LINE / 6) {
            int[] spoken = IntStream.range(from, from + LINE)
                    .filter(frame -> voice[frame]
                            > Math.max(1e-7, Math.max(loud / 300, 0.02 * share * share * sums[3 * frame + 1])))
                    .toArray();
            if (spoken.length >= LINE / 3) {
                double mean = 0;
                double squares = 0;
                double along = 0;
                double whole = 0;
                for (int frame : spoken) {
                    double likeness = cross[frame] / Math.sqrt(voice[frame] * sums[3 * frame + 1] + 1e-20);
                    mean += likeness / spoken.length;
                    squares += likeness * likeness / spoken.length;
                    along += cross[frame];
                    whole += voice[frame];
                }
                // A bed that is only faded up in the mix is all that is left, and so is nothing but like itself.
                if (mean * Math.sqrt(spoken.length / (squares - mean * mean + 0.004)) > 6.5
                        && mean > 0.15
                        && (share == 0 || mean < 0.97)) {
                    double gain = along / whole;
                    add(
                            leaks,
                            new Leak(
                                    spoken[0],
                                    spoken[spoken.length - 1] + 1,
                                    share == 0 ? gain : share * gain / (1 + share * gain)));
                }
            }
        }
        return leaks;
    }

    private static void add(List<Leak> leaks, Leak leak) {
        Leak last = leaks.isEmpty() ? null : leaks.get(leaks.size() - 1);
        if (last != null && leak.from() - last.to() < FRAMES_PER_SECOND) {
            leaks.set(leaks.size() - 1, new Leak(last.from(), leak.to(), Math.max(last.gain(), leak.gain())));
        } else {
            leaks.add(leak);
        }
    }

    /** The channels that a voice is put in. */
    private static List<ChannelRef> middle(Stem stem) {
        int centre = stem.speakers().indexOf(Speaker.CENTRE);
        return centre >= 0 ? List.of(stem.channels().get(centre)) : stem.channels();
    }

    /** Slopes, and not levels, so that bass does not drown the voice. */
    private static void addSlopes(int[] samples, int from, int factor, float scale, float[] into) {
        for (int i = 0; i < into.length - 1; i++) {
            into[i] += ((float) samples[from + (i + 1) * factor] - samples[from + i * factor]) * scale;
        }
    }

    private void keep(int frame, float[] witness, float[] bed) {
        double own = 0;
        double theirs = 0;
        double cross = 0;
        for (int i = 0; i < witness.length; i++) {
            own += witness[i] * witness[i];
            theirs += bed[i] * bed[i];
            cross += witness[i] * bed[i];
        }
        sums[3 * frame] = (float) (own / witness.length);
        sums[3 * frame + 1] = (float) (theirs / witness.length);
        sums[3 * frame + 2] = (float) (cross / witness.length);
    }
}
