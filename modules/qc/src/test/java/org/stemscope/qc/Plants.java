package org.stemscope.qc;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemscope.media.Stem;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Severity;
import org.stemscope.testing.Signal;

/** The faults that are planted in real sound, each at three strengths from which all are plainly audible. */
final class Plants {
    static final double SECONDS = 30;

    /**
     * A master with one fault.
     *
     * @param stems as {@code --stem} takes them, with channels by their numbers; empty to leave the grouping to QC
     * @param at the second at which it must be found; NaN if it lasts throughout
     * @param words that the finding must have
     */
    record Planted(String check, String fault, List<Signal> channels, List<String> stems, double at, String words) {}

    private final Signal[] music;
    private final Signal[] other;
    private final Signal voice;
    private final Random random;
    private final Signal left;
    private final Signal right;
    private final int strength;

    /** @param spoken whether the stereo programme has speech over its music */
    Plants(Signal[] music, Signal[] other, Signal voice, boolean spoken, int strength, Random random) {
        this.music = music;
        this.other = other;
        this.voice = voice;
        this.random = random;
        this.strength = strength;
        left = spoken ? mix(0) : music[0];
        right = spoken ? mix(1) : music[1];
    }

    /** The same programme with nothing planted, in each of the layouts. */
    List<Planted> clean() {
        return List.of(
                whole("", "stereo", "", List.of(left, right)),
                whole("", "mix, M&E and dialogue", "", List.of(mix(0), mix(1), music[0], music[1], voice)),
                whole("", "mix and M&E", "", List.of(mix(0), mix(1), music[0], music[1])),
                new Planted(
                        "",
                        "stereo and 5.1",
                        join(foldDown(), surround()),
                        List.of("Mix=1+2", "5.1 Mix=3+4+5+6+7+8"),
                        Double.NaN,
                        ""));
    }

    List<Supplier<Planted>> faults() {
        return List.of(
                this::tick,
                this::edit,
                this::hum,
                () -> hole("digital silence", 0),
                () -> hole("under dither", 3e-5),
                this::held,
                this::repeated,
                this::clipped,
                () -> whole("phase", "One leg inverted", "inverted", List.of(left, right.times(-1))),
                this::delayed,
                this::unbalanced,
                this::filmOrder,
                this::fullRangeLfe,
                this::outOfSync,
                this::otherProgramme,
                () -> leak(true),
                () -> leak(false));
    }

    private Planted tick() {
        double at = loudPlace(left);
        double height = Math.pow(10, pick(-12, -20, -26) / 20);
        int start = Signal.count(at);
        boolean burst = random.nextBoolean();
        return local(
                "click",
                "Tick",
                left.patched(
                        at,
                        at + (burst ? 0.001 : 1.0 / Signal.RATE),
                        n -> left.at(n) + height * Math.exp((start - n) / 8.0) * Math.cos(0.9 * (n - start))),
                at);
    }

    /** A piece is cut out where that makes the wave jump by a twentieth, a tenth or a fifth of its peak or more. */
    private Planted edit() {
        double at = loudPlace(left);
        int start = Signal.count(at);
        int cut = IntStream.range(2000, 40_000)
                .filter(n -> Math.abs(left.at(start + n) - left.at(start)) > pick(0.1, 0.06, 0.035))
                .findFirst()
                .orElse(2000);
        return new Planted(
                "click",
                "Bad edit",
                Stream.of(left, right)
                        .map(side -> side.map(n -> side.at(n < start ? n : n + cut)))
                        .toList(),
                List.of(),
                at,
                "");
    }

    private Planted hum() {
        int mains = random.nextBoolean() ? 50 : 60;
        Signal hum = Signal.silence(SECONDS);
        for (int harmonic = 1; harmonic <= 5; harmonic++) {
            hum = hum.plus(Signal.tone(
                    harmonic * (mains + 0.02),
                    pick(-32, -38, -44) - (harmonic % 2 == 0 ? 8 : 2 * (harmonic - 1)),
                    SECONDS));
        }
        return whole("hum", "Hum", mains + " Hz", List.of(left.plus(hum), right.plus(hum)));
    }

    private Planted hole(String kind, double dither) {
        double at = loudPlace(left);
        return local(
                "dropout",
                "Dropout, " + kind,
                left.patched(at, at + pick(0.2, 0.04, 0.008), n -> dither * triangular()),
                at);
    }

    private Planted held() {
        double at = loudPlace(left);
        return local(
                "dropout",
                "Held sample",
                left.patched(at, at + pick(0.1, 0.02, 0.005), n -> left.at(Signal.count(at))),
                at);
    }

    private Planted repeated() {
        double at = loudPlace(left);
        int start = Signal.count(at);
        int block = (int) pick(1920, 1024, 256);
        return local(
                "dropout",
                "Repeated block",
                left.patched(at, at + 3.0 * block / Signal.RATE, n -> left.at(start - block + (n - start) % block)),
                at);
    }

    private Planted clipped() {
        double level = left.peak() * Math.pow(10, pick(-14, -10, -7) / 20);
        return whole(
                "clipping",
                "Clipped, then turned down",
                "turned down",
                Stream.of(left, right)
                        .map(side -> side.map(n -> Math.max(-level, Math.min(level, side.at(n))) + 3e-5 * triangular()))
                        .toList());
    }

    private Planted delayed() {
        int samples = (int) pick(480, 48, 12);
        return whole("channel-delay", "One side late", samples + " samples", List.of(left, right.later(samples)));
    }

    private Planted unbalanced() {
        return whole(
                "balance",
                "One side down",
                "A1.2 is",
                List.of(left, right.times(Math.pow(10, pick(-12, -9, -6) / 20))));
    }

    private Planted filmOrder() {
        List<Signal> surround = surround();
        List<Integer> order = List.of(List.of(0, 2, 1, 4, 5, 3), List.of(0, 1, 4, 5, 2, 3), List.of(0, 1, 3, 2, 4, 5))
                .get(strength);
        return new Planted(
                "channel-order",
                "5.1 in another order",
                order.stream().map(surround::get).toList(),
                List.of("5.1=1+2+3+4+5+6"),
                Double.NaN,
                "does not sound as declared");
    }

    private Planted fullRangeLfe() {
        List<Signal> surround = new ArrayList<>(surround());
        surround.set(3, left.plus(right).times(pick(0.5, 0.25, 0.1)));
        return new Planted(
                "channel-order", "Full-range LFE", surround, List.of("5.1=1+2+3+4+5+6"), Double.NaN, "full range");
    }

    private Planted outOfSync() {
        int samples = (int) pick(24_000, 3840, 960);
        return whole(
                "stem-sync",
                "M&E late",
                String.format(Locale.ROOT, "%,d samples", samples),
                List.of(mix(0), mix(1), music[0].later(samples), music[1].later(samples)));
    }

    private Planted otherProgramme() {
        List<Signal> stereo = strength == 2 ? List.of(music) : List.of(other);
        return new Planted(
                "fold-down",
                "Stereo is not the 5.1's",
                join(stereo, surround()),
                List.of("Mix=1+2", "5.1 Mix=3+4+5+6+7+8"),
                Double.NaN,
                "");
    }

    private Planted leak(boolean withStem) {
        double at = IntStream.range(3, 25)
                .boxed()
                .max(Comparator.comparingDouble(
                        second -> voice.power(Signal.count(second), Signal.count(second + 2.5))))
                .orElseThrow();
        Signal line = Signal.silence(SECONDS)
                .patched(at, at + 2.5, voice::at)
                .times(0.707 * Math.pow(10, pick(0, -6, -12) / 20));
        List<Signal> four = List.of(mix(0), mix(1), music[0].plus(line), music[1].plus(line));
        return new Planted(
                "dialogue-leak",
                withStem ? "Line in the M&E, with a dialogue stem" : "Line in the M&E, with none",
                withStem ? join(four, List.of(voice)) : four,
                List.of(),
                at + 1.25,
                "");
    }

    private Signal mix(int side) {
        return music[side].plus(voice.times(0.707));
    }

    private List<Signal> surround() {
        return List.of(
                music[0],
                music[1],
                voice,
                music[0].plus(music[1]).below(120, 4).times(0.5),
                music[0].later(900).times(0.4),
                music[1].later(1100).times(0.4));
    }

    private List<Signal> foldDown() {
        List<Signal> all = surround();
        return IntStream.range(0, 2)
                .mapToObj(side ->
                        all.get(side).plus(all.get(2).plus(all.get(4 + side)).times(0.707)))
                .toList();
    }

    /** A fault in a pause is not heard, so it is put where the sound is within 6 dB of its mean. */
    private double loudPlace(Signal sound) {
        return random.doubles(500, 2, SECONDS - 3)
                .map(at -> Math.rint(at * 1000) / 1000)
                .filter(at -> DoubleStream.of(-0.02, 0, 0.04, 0.2)
                        .allMatch(step -> sound.power(Signal.count(at + step), Signal.count(at + step + 0.02))
                                > sound.power() / 4))
                .findFirst()
                .orElse(SECONDS / 2);
    }

    private double pick(double... strengths) {
        return strengths[strength];
    }

    private Planted local(String check, String fault, Signal side, double at) {
        return new Planted(check, fault, List.of(side, right), List.of(), at, "");
    }

    private static Planted whole(String check, String fault, String words, List<Signal> channels) {
        return new Planted(check, fault, channels, List.of(), Double.NaN, words);
    }

    private static List<Signal> join(List<Signal> some, List<Signal> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }

    static QcResult qc(Path folder, Planted planted) throws IOException {
        Path file = Signal.write(folder.resolve("planted.wav"), planted.channels());
        return Checked.qc(
                file,
                Profiles.load("general"),
                (qc, opened) -> qc.layout(planted.stems().stream()
                        .map(stem -> Stem.parse(stem.replaceAll("(?<=[=+])(\\d)", "A1.$1"), opened))
                        .toList()));
    }

    /** Whether a finding is of the planted fault, in its place. */
    static boolean finds(Finding finding, Planted planted) {
        return finding.check().equals(planted.check())
                && finding.severity() != Severity.INFO
                && finding.message().contains(planted.words())
                && (Double.isNaN(planted.at())
                        || (finding.range().from().seconds() - 0.05 < planted.at()
                                && planted.at() < finding.range().to().seconds() + 0.05));
    }

    private double triangular() {
        return random.nextDouble() + random.nextDouble(-1, 0);
    }
}
