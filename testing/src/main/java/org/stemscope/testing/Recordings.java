package org.stemscope.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * Real music and speech from Debian's packages, at 48 kHz, in two halves that share no piece and no speaker: one to
 * tune on and one to score on. Without the packages the calling test is skipped.
 */
public final class Recordings {
    private static final Path ORCHESTRA = Path.of("/usr/share/games/wesnoth/1.16/data/core/music");
    private static final Path ROCK = Path.of("/usr/share/games/fretsonfire/data/songs/muldjord");
    private static final Path SPHINX = Path.of("/usr/share/pocketsphinx/test/data");
    private static final Path CODEC2 = Path.of("/usr/share/codec2");
    private static final Path PROMPTS = Path.of("/usr/share/asterisk/sounds/en_US_f_Allison");

    private final List<Path> music = new ArrayList<>();
    private final List<List<Path>> voices = new ArrayList<>();

    /** The half that {@code -Dstemscope.half} names: {@code tune}, or by default the one to score on. */
    public Recordings() {
        this("tune".equals(System.getProperty("stemscope.half")));
    }

    /** For ordinary tests, which must not show how the other half fares. */
    public static Recordings forTuning() {
        return new Recordings(true);
    }

    private Recordings(boolean tune) {
        Assumptions.assumeTrue(
                Stream.of(ORCHESTRA, ROCK, SPHINX, CODEC2, PROMPTS).allMatch(Files::isDirectory),
                "The recordings are not installed");

        List<Path> pieces = Stream.concat(
                        list(ORCHESTRA, ".*ogg").stream()
                                .filter(file -> file.toFile().length() > 1_700_000),
                        list(ROCK, ".*").stream()
                                .map(song -> song.resolve("song.ogg"))
                                .filter(Files::exists))
                .toList();
        IntStream.range(0, pieces.size()).filter(i -> (i % 2 == 0) == tune).forEach(i -> music.add(pieces.get(i)));
        if (tune) {
            voices.add(list(PROMPTS, "(demo|conf-adminmenu|vm-opt).*"));
            voices.add(list(SPHINX.resolve("cards"), ".*wav"));
            voices.add(list(CODEC2.resolve("wav"), "(hts1a|big_dog|morig|vk5qi).wav"));
        } else {
            voices.add(list(SPHINX.resolve("librivox"), ".*wav"));
            voices.add(list(CODEC2.resolve("raw"), "speech_orig_16k.wav"));
            voices.add(list(CODEC2.resolve("wav"), "(hts2a|forig|wia_16kHz).wav"));
        }
        String more = System.getProperty("stemscope.sound", "");
        if (!more.isBlank()) {
            List<Path> readers = list(Path.of(more), "\\d.*ogg");
            IntStream.range(0, readers.size())
                    .filter(i -> (i == 0) == tune)
                    .forEach(i -> voices.add(List.of(readers.get(i))));
        }
    }

    public int pieces() {
        return music.size();
    }

    public String nameOf(int piece) {
        Path file = music.get(piece % music.size());
        return String.valueOf(file.getName(file.getNameCount() - (file.startsWith(ROCK) ? 2 : 1)));
    }

    /** A stereo stretch of a piece, at −26 dBFS RMS. Numbers past the last piece give later stretches. */
    public Signal[] music(int piece, double seconds) {
        Signal[] sides = decode(music.get(piece % music.size()), 2, 12 + 17 * (piece / music.size() % 3), seconds);
        double gain = Math.pow(10, -26 / 20.0) / Math.sqrt((sides[0].power() + sides[1].power()) / 2);
        return new Signal[] {
            sides[0].fitted(seconds).times(gain), sides[1].fitted(seconds).times(gain)
        };
    }

    /** One speaker's utterances at −22 dBFS RMS, faded in and out, with pauses of one to four seconds. */
    public Signal speech(int voice, double seconds, Random random) {
        List<Path> files = voices.get(voice % voices.size());
        Signal all = Signal.silence(seconds);
        for (double at = 0.5 + 2 * random.nextDouble(); at < seconds - 2; ) {
            Signal line = decode(files.get(random.nextInt(files.size())), 1, 0, 9)[0];
            // Some were recorded with an offset, which no mixer would leave in.
            line = line.plus(line.below(20, 1).times(-1));
            line = line.fitted(Math.min(line.seconds(), seconds - at - 0.2)).faded(0.05);
            all = all.plus(line.times(Math.min(0.7 / line.peak(), Math.pow(10, -22 / 20.0) / Math.sqrt(line.power())))
                    .placed(at, seconds));
            at += line.seconds() + 1 + 3 * random.nextDouble();
        }
        return all;
    }

    private static Signal[] decode(Path file, int channels, double from, double seconds) {
        Path raw = Scratch.once(
                "recording-"
                        + Reference.md5(List.of(file, channels, from, seconds)
                                .toString()
                                .getBytes(UTF_8)),
                target -> Reference.ffmpeg(
                        "-ss",
                        from,
                        "-t",
                        seconds,
                        "-i",
                        file,
                        "-ar",
                        Signal.RATE,
                        "-ac",
                        channels,
                        "-f",
                        "f32be",
                        target));
        try {
            FloatBuffer all = ByteBuffer.wrap(Files.readAllBytes(raw)).asFloatBuffer();
            return IntStream.range(0, channels)
                    .mapToObj(channel -> Signal.of(all.limit() / channels, n -> all.get(n * channels + channel)))
                    .toArray(Signal[]::new);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Path> list(Path folder, String names) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches(names))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** eSpeak NG reading a paragraph, with digital silence in its pauses. Without it the calling test is skipped. */
    public static Signal synthetic(int voice, double seconds) {
        Assumptions.assumeTrue(Files.isExecutable(Path.of("/usr/bin/espeak-ng")), "espeak-ng is not installed");
        String name = List.of("en-gb", "en-us+f3", "de", "fr+f2", "en-gb-scotland+m3", "es", "it+f4", "en-us+m7")
                .get(voice % 8);
        String text =
                ("The night boat kept to the east bank, past pits, tips and docks. At six o'clock the captain stopped,"
                                + " picked up a packet of tickets, and put it back. Did it matter? Not a bit! ")
                        .repeat(5);
        Path file = Scratch.once(
                "spoken-" + voice + ".wav",
                target -> Run.of(new ProcessBuilder(
                                "espeak-ng",
                                "-v",
                                name,
                                "-s",
                                Integer.toString(130 + 10 * voice),
                                "-w",
                                target.toString(),
                                text))
                        .succeeded());
        return decode(file, 1, 0, seconds)[0].fitted(seconds).times(0.4);
    }
}
