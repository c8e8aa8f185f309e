package org.stemscope.export.formats;

import java.math.BigDecimal;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.export.spi.Choices;
import org.stemscope.export.spi.Delivery;
import org.stemscope.export.spi.ExportFormat;
import org.stemscope.export.spi.Setting;
import org.stemscope.export.spi.Sound;
import org.stemscope.export.spi.SoundCodec;
import org.stemscope.export.spi.Subject;
import org.stemscope.export.spi.Wrapping;

/** The compressed audio formats. */
public final class CompressedFormats {

    private static final String FAST_START = "Put the index first, so that playing can start before the download ends.";

    private CompressedFormats() {}

    static Wrapping fastStart(String muxer, long overhead) {
        return Wrapping.of(muxer, overhead).with("-movflags", "+faststart", FAST_START);
    }

    @ServiceProvider(service = ExportFormat.class, position = 200)
    public static final class Flac extends ExportFormat {
        public Flac() {
            super("flac", Kind.AUDIO, "flac", "flac", "FLAC");
        }

        @Override
        public List<Setting> settings(Subject subject) {
            return List.of(
                    SoundCodecs.depth("16", "24"),
                    Setting.of("level", "Compression")
                            .offer("5", "0", "8", "12")
                            .orWholeNumber(0, 12));
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            return SoundCodecs.flac(sound, choices)
                    .with(
                            "-compression_level:a",
                            choices.text("level"),
                            "From 0, the fastest, to 12, the smallest. All are lossless.");
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 210)
    public static class Mp3 extends ExportFormat {
        public Mp3() {
            this("mp3", "MP3");
        }

        Mp3(String id, String title) {
            super(id, Kind.AUDIO, id, "mp3", title);
        }

        @Override
        public List<Setting> settings(Subject subject) {
            return List.of(
                    Setting.of("mode", "Mode").choice("cbr", "CBR").choice("vbr", "VBR"),
                    SoundCodecs.mp3BitRate().when("mode", "cbr"),
                    Setting.of("quality", "Quality (0 best)")
                            .offer("2", "0", "4", "6")
                            .orWholeNumber(0, 9)
                            .when("mode", "vbr"));
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            return SoundCodecs.mp3(sound, choices);
        }

        @Override
        public Wrapping wrap(Delivery delivery, Choices choices) {
            // The tag, the Xing frame and the encoder's delay come to about three frames.
            return Wrapping.of(muxer(), 50 + 8L * choices.number("bitrate", 128));
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 220)
    public static final class J2b extends Mp3 {
        public J2b() {
            super("j2b", "J2B (MP3 inside)");
        }

        @Override
        public Wrapping wrap(Delivery delivery, Choices choices) {
            return super.wrap(delivery, choices)
                    .warn(
                            "not-tracker-music",
                            "This is an MP3 named .j2b. A real Jazz Jackrabbit 2 file is tracker music, and the game"
                                    + " will not play this one.");
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 230)
    public static final class Aac extends ExportFormat {
        public Aac() {
            super("aac", Kind.AUDIO, "aac", "adts", "AAC (ADTS)");
        }

        @Override
        public List<Setting> settings(Subject subject) {
            return List.of(SoundCodecs.bitRate(16, 1024));
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            return SoundCodecs.aac(sound, choices, 192);
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 240)
    public static final class M4a extends ExportFormat {
        public M4a() {
            super("m4a", Kind.AUDIO, "m4a", "ipod", "M4A");
        }

        @Override
        public List<Setting> settings(Subject subject) {
            return List.of(
                    Setting.of("codec", "Codec")
                            .choice("aac", "AAC", subject.lacks("aac"))
                            .choice("alac", "ALAC", subject.lacks("alac")),
                    SoundCodecs.bitRate(16, 1024).when("codec", "aac"));
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            return choices.is("codec", "alac") ? SoundCodecs.alac(sound) : SoundCodecs.aac(sound, choices, 192);
        }

        @Override
        public Wrapping wrap(Delivery delivery, Choices choices) {
            return fastStart(muxer(), 1000);
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 260)
    public static class Ogg extends ExportFormat {
        public Ogg() {
            this("ogg", "Ogg");
        }

        Ogg(String id, String title) {
            super(id, Kind.AUDIO, id, "ogg", title);
        }

        @Override
        public List<Setting> settings(Subject subject) {
            return List.of(
                    Setting.of("codec", "Codec")
                            .choice("auto", subject.lacks("libvorbis") == null ? "Auto (Vorbis)" : "Auto (Opus)")
                            .choice("vorbis", "Vorbis")
                            .choice("flac", "FLAC", subject.lacks("flac"))
                            .choice("opus", "Opus", subject.lacks("libopus")),
                    Setting.of("quality", "Vorbis quality (10 best)")
                            .offer("auto", "2", "4", "6", "8")
                            .orWholeNumber(0, 10)
                            .when("codec", "auto", "vorbis"),
                    SoundCodecs.bitRate(6, 1024).when("codec", "opus"));
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            return switch (choices.text("codec")) {
                case "flac" -> SoundCodecs.flac(sound, choices);
                case "opus" -> SoundCodecs.opus(sound, choices);
                // FFmpeg's own Vorbis encoder spoils stereo, so it is used only where Vorbis or its quality is asked
                // for.
                case "auto" ->
                    subject.lacks("libvorbis") != null
                                    && subject.lacks("libopus") == null
                                    && choices.is("quality", "auto")
                            ? SoundCodecs.opus(sound, choices)
                            : SoundCodecs.vorbis(sound, choices, subject);
                default -> SoundCodecs.vorbis(sound, choices, subject);
            };
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 270)
    public static final class Oga extends Ogg {
        public Oga() {
            super("oga", "Ogg (.oga)");
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 280)
    public static final class Opus extends ExportFormat {
        public Opus() {
            super("opus", Kind.AUDIO, "opus", "opus", "Opus");
        }

        @Override
        public List<Setting> settings(Subject subject) {
            return List.of(SoundCodecs.bitRate(6, 1024));
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            return SoundCodecs.opus(sound, choices);
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 290)
    public static final class Weba extends ExportFormat {
        public Weba() {
            super("weba", Kind.AUDIO, "weba", "webm", "WebM audio");
        }

        @Override
        public List<Setting> settings(Subject subject) {
            return List.of(
                    Setting.of("codec", "Codec")
                            .choice("opus", "Opus", subject.lacks("libopus"))
                            .choice("vorbis", "Vorbis"),
                    SoundCodecs.bitRate(6, 1024).when("codec", "opus"),
                    vorbisQuality());
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            return choices.is("codec", "opus")
                    ? SoundCodecs.opus(sound, choices)
                    : SoundCodecs.vorbis(sound, choices, subject);
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 300)
    public static final class Amr extends ExportFormat {
        private static final int FRAMES_A_SECOND = 50;

        public Amr() {
            super("amr", Kind.AUDIO, "amr", "amr", "AMR-NB");
        }

        @Override
        public List<Setting> settings(Subject subject) {
            return List.of(Setting.of("bitrate", "Bit rate (kb/s)")
                    .offer("12.2", "10.2", "7.95", "7.4", "6.7", "5.9", "5.15", "4.75"));
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            int bits = new BigDecimal(choices.text("bitrate")).movePointRight(3).intValueExact();
            int frameBytes = 1 + (bits / FRAMES_A_SECOND + 7) / Byte.SIZE;
            return SoundCodec.constant("libopencore_amrnb", "amr_nb", frameBytes * Byte.SIZE * FRAMES_A_SECOND)
                    .layouts("mono")
                    .rates(8000)
                    .with("-b:a", bits, "One of AMR's eight modes.");
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 310)
    public static final class Ac3 extends ExportFormat {
        public Ac3() {
            super("ac3", Kind.AUDIO, "ac3", "ac3", "AC-3");
        }

        @Override
        public List<Setting> settings(Subject subject) {
            return List.of(SoundCodecs.ac3BitRate());
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            return SoundCodecs.ac3(sound, choices);
        }
    }

    private static Setting vorbisQuality() {
        return Setting.of("quality", "Quality (10 best)")
                .offer("4", "2", "6", "8")
                .orWholeNumber(0, 10)
                .when("codec", "vorbis");
    }
}
