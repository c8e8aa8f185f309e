package org.stemscope.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.stemscope.testing.Reference;

/**
 * A clip whose every property shows in its content: a flash and a beep at one second, a square, a known green, and a
 * bar that moves right from field to field.
 */
record MarkedSource(
        String container,
        Timing timing,
        String rate,
        int width,
        String aspect,
        Coding coding,
        String scan,
        String layout) {
    static final int[] GREEN = {40, 192, 60};

    /** What is wrong with its clock. */
    enum Timing {
        PLAIN,
        SOUND_LATE,
        PICTURE_LATE,
        HOLE,
        ALL_LATE
    }

    /** How its colours are stored. */
    enum Coding {
        BT709,
        BT601,
        FULL_RANGE,
        BT2020,
        RGB
    }

    static MarkedSource random(Random random) {
        String container = pick(random, "mov", "mp4", "frag.mp4", "mkv", "ts", "mxf");
        Timing timing = container.equals("mxf") ? Timing.PLAIN : pick(random, Timing.values());
        Coding coding = pick(random, Coding.values());
        boolean holdsRgb = container.matches("mov|mkv");
        String scan = coding == Coding.RGB ? "prog" : pick(random, "prog", "tff", "bff");
        String aspect = pick(random, "16/9", "4/3", container.equals("mxf") ? "16/9" : "12/5");
        return new MarkedSource(
                container,
                timing == Timing.HOLE && !container.matches("mkv|ts") ? Timing.SOUND_LATE : timing,
                pick(random, "25", "30000/1001", "24000/1001", "50"),
                pick(random, 256, 352),
                aspect,
                (coding == Coding.RGB && !holdsRgb) || (coding == Coding.FULL_RANGE && container.equals("mxf"))
                        ? Coding.BT709
                        : coding,
                scan,
                pick(random, "mono", "stereo", "5.1"));
    }

    @SafeVarargs
    static <T> T pick(Random random, T... values) {
        return values[random.nextInt(values.length)];
    }

    Path write(Path folder) {
        Path file = folder.resolve("marked." + container);
        List<Object> words = new ArrayList<>(List.of(
                "-filter_complex",
                picture() + "[v];" + sound() + "[a]",
                "-map",
                "[v]",
                "-map",
                "[a]",
                "-fps_mode",
                "passthrough"));
        String video = coding == Coding.RGB
                ? "png"
                : container.equals("mxf") ? "mpeg2video -q:v 2" : "libx264 -crf 12 -preset veryfast";
        String audio = switch (container) {
            case "mov", "mxf" -> "pcm_s24le";
            case "mkv" -> "flac";
            case "ts" -> "ac3";
            default -> "aac";
        };
        String options = "-c:v " + video + " -c:a " + audio + (scan.equals("prog") ? "" : " -flags:v +ildct+ilme")
                + (timing == Timing.ALL_LATE ? " -output_ts_offset 7.5" : "")
                + (container.startsWith("frag") ? " -movflags frag_keyframe+delay_moov -g 10" : "");
        words.addAll(List.of(options.split(" ")));
        words.add(file);
        Reference.ffmpeg(words.toArray());
        return file;
    }

    private String picture() {
        String[] shape = aspect.split("/");
        long square = Math.round(96.0 * width / 192 * Integer.parseInt(shape[1]) / Integer.parseInt(shape[0]));
        String fields = scan.equals("prog") ? rate : "2*" + rate;
        String tags = switch (coding) {
            case BT709 -> "bt709:out_range=tv,format=yuv420p,setparams=color_primaries=bt709:color_trc=bt709";
            case BT601 -> "smpte170m:out_range=tv,format=yuv420p";
            case FULL_RANGE -> "bt709:out_range=pc,format=yuv420p";
            case BT2020 -> "bt2020nc:out_range=tv,format=yuv420p,setparams=color_primaries=bt2020:color_trc=bt2020-10";
            case RGB -> "";
        };
        return "color=0x28C03C:s=" + width + "x192:r=" + fields + ":d=1.4,format=gbrp[back];color=white:s=" + square
                + "x96:r=" + fields + ",format=gbrp[square];color=black:s=16x40:r=" + fields + ",format=gbrp[bar];"
                + "[back][square]overlay=16:16:shortest=1:format=gbrp[shape];[shape][bar]overlay='20+mod(t*500,200)':144:shortest=1:format=gbrp,"
                + (scan.equals("prog") ? "" : "interlace=scan=" + scan + ":lowpass=off,")
                + "lutrgb=255:255:255:enable='between(t,0.999,1.15)',"
                + (tags.isEmpty() ? "format=rgb24" : "scale=interl=-1:out_color_matrix=" + tags) + ",setdar=" + aspect
                + (timing == Timing.PICTURE_LATE ? ",trim=start=0.2" : "");
    }

    private String sound() {
        return "aevalsrc='sin(2*PI*1000*t)*(0.002+0.5*between(t,1,1.1))':c=" + layout + ":s=48000:n=480:d=1.4"
                + switch (timing) {
                    case SOUND_LATE -> ",atrim=start=0.3";
                    case HOLE -> ",asetnsamples=4608,aselect='not(between(t,0.35,0.6))'";
                    default -> "";
                };
    }
}
