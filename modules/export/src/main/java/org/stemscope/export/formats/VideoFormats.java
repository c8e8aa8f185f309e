package org.stemscope.export.formats;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.export.spi.Choices;
import org.stemscope.export.spi.Delivery;
import org.stemscope.export.spi.ExportFormat;
import org.stemscope.export.spi.Picture;
import org.stemscope.export.spi.PictureCodec;
import org.stemscope.export.spi.PixelFormat;
import org.stemscope.export.spi.Setting;
import org.stemscope.export.spi.Sound;
import org.stemscope.export.spi.SoundCodec;
import org.stemscope.export.spi.Subject;
import org.stemscope.export.spi.Wrapping;

/** The video formats other than MXF. */
public final class VideoFormats {

    private VideoFormats() {}

    private static Wrapping stamped(Wrapping wrapping, Delivery delivery) {
        return Broadcast.stamped(
                wrapping,
                delivery.start(),
                Objects.requireNonNull(delivery.picture()).rate());
    }

    @ServiceProvider(service = ExportFormat.class, position = 400)
    public static final class Mp4 extends ExportFormat {
        public Mp4() {
            super("mp4", Kind.VIDEO, "mp4", "mp4", "MP4 (H.264)");
        }

        @Override
        public List<Setting> settings(Subject subject) {
            return List.of(
                    PictureCodecs.size("source"),
                    BurntTimecode.setting(subject),
                    PictureCodecs.crf(23, 51),
                    PictureCodecs.preset(),
                    SoundCodecs.bitRate(16, 1024));
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            return SoundCodecs.aac(sound, choices, 192);
        }

        @Override
        public PictureCodec picture(Picture picture, Choices choices, Subject subject) {
            PictureCodec codec = PictureCodecs.sized(PictureCodecs.x264(picture).progressive(), choices, 2);
            return BurntTimecode.draw(PictureCodecs.h264(codec, choices), picture, choices);
        }

        @Override
        public Wrapping wrap(Delivery delivery, Choices choices) {
            return stamped(CompressedFormats.fastStart(muxer(), 2000), delivery);
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 430)
    public static final class Mov extends ExportFormat {
        private static final List<String> PROFILES = List.of("proxy", "lt", "standard", "hq", "4444");
        private static final List<Double> BITS = List.of(0.73, 1.64, 2.36, 3.54, 5.3);

        public Mov() {
            super("mov", Kind.VIDEO, "mov", "mov", "QuickTime (ProRes)");
        }

        @Override
        public Set<Trait> traits() {
            return Set.of(Trait.SEPARATE_TRACKS);
        }

        @Override
        public List<Setting> settings(Subject subject) {
            String copy = PictureCodecs.obstacleToCopy(
                    subject,
                    "prores",
                    "dnxhd",
                    "h264",
                    "hevc",
                    "mpeg2video",
                    "mpeg4",
                    "dvvideo",
                    "mjpeg",
                    "jpeg2000",
                    "v210",
                    "png");
            return List.of(
                    Setting.of("codec", "Picture")
                            .choice("prores", "ProRes", subject.lacks("prores_ks"))
                            .choice("copy", "Copy", copy),
                    Setting.of("profile", "Profile")
                            .choice("standard", "422")
                            .choice("proxy", "422 Proxy")
                            .choice("lt", "422 LT")
                            .choice("hq", "422 HQ")
                            .choice("4444", "4444")
                            .when("codec", "prores"));
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            return sound.floating() ? SoundCodec.pcm("pcm_f32le", 32) : SoundCodecs.integers(sound.depth(), "le");
        }

        @Override
        public PictureCodec picture(Picture picture, Choices choices, Subject subject) {
            if (choices.is("codec", "copy")) {
                return PictureCodec.copy(picture);
            }
            int profile = PROFILES.indexOf(choices.text("profile"));
            String full = new PixelFormat(picture.pixels()).hasAlpha() ? "yuva444p10le" : "yuv444p10le";
            return new PictureCodec(picture, "prores_ks", "prores")
                    .aligned(2)
                    .pixels(choices.is("profile", "4444") ? full : "yuv422p10le", "use the profile's ten bits")
                    .keepFields()
                    .with("-profile:v", choices.text("profile"), "The ProRes profile.")
                    .bitsPerPixel(BITS.get(profile));
        }

        @Override
        public Wrapping wrap(Delivery delivery, Choices choices) {
            return stamped(Wrapping.of(muxer(), 2000), delivery);
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 440)
    public static final class Mkv extends ExportFormat {
        public Mkv() {
            super("mkv", Kind.VIDEO, "mkv", "matroska", "Matroska");
        }

        @Override
        public Set<Trait> traits() {
            return Set.of(Trait.SEPARATE_TRACKS);
        }

        @Override
        public List<Setting> settings(Subject subject) {
            String copy = PictureCodecs.obstacleToCopy(
                    subject,
                    "h264",
                    "hevc",
                    "av1",
                    "vp8",
                    "vp9",
                    "theora",
                    "mpeg1video",
                    "mpeg2video",
                    "mpeg4",
                    "msmpeg4v3",
                    "prores",
                    "dnxhd",
                    "dvvideo",
                    "ffv1",
                    "mjpeg",
                    "jpeg2000",
                    "v210");
            return List.of(Setting.of("codec", "Codecs")
                    .choice("copy", "Copy", copy)
                    .choice("ffv1", "FFV1 with FLAC", subject.lacks("ffv1")));
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            SoundCodec pcm =
                    sound.floating() ? SoundCodec.pcm("pcm_f32le", 32) : SoundCodecs.integers(sound.depth(), "le");
            if (choices.is("codec", "copy")) {
                return pcm.orCopy();
            }
            return sound.channels() > 8 || sound.depth() > 24 ? pcm : SoundCodecs.flac(sound, choices);
        }

        @Override
        public PictureCodec picture(Picture picture, Choices choices, Subject subject) {
            return choices.is("codec", "copy")
                    ? PictureCodec.copy(picture)
                    : new PictureCodec(picture, "ffv1", "ffv1")
                            .keepFields()
                            .with("-level:v", 3, "FFV1 version 3, with a checksum on each slice.")
                            .with("-g", 1, "Every frame stands alone.")
                            .bitsPerPixel(7);
        }

        @Override
        public Wrapping wrap(Delivery delivery, Choices choices) {
            return stamped(Wrapping.of(muxer(), 2000), delivery);
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 450)
    public static final class Webm extends ExportFormat {
        public Webm() {
            super("webm", Kind.VIDEO, "webm", "webm", "WebM (VP9)");
        }

        @Override
        public List<Setting> settings(Subject subject) {
            return List.of(PictureCodecs.size("source"), PictureCodecs.crf(31, 63), SoundCodecs.bitRate(6, 1024));
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            return SoundCodecs.opus(sound, choices);
        }

        @Override
        public PictureCodec picture(Picture picture, Choices choices, Subject subject) {
            PictureCodec codec =
                    PictureCodecs.sized(new PictureCodec(picture, "libvpx-vp9", "vp9").progressive(), choices, 2);
            return PictureCodecs.forPlayers(codec)
                    .with("-crf", choices.text("crf"), "The quality: lower is better and larger.")
                    .with("-b:v", 0, "No cap on the bit rate, so that the quality alone decides.")
                    .with("-cpu-used", 4, "Several times faster, for a slightly larger file.")
                    .with("-row-mt", 1, "Use every core.")
                    .bitsPerPixel(0.05 * Math.pow(2, (31 - choices.number("crf", 31)) / 9.0));
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 460)
    public static final class Mts extends ExportFormat {
        public Mts() {
            super("mts", Kind.VIDEO, "mts", "mpegts", "MTS (H.264)");
        }

        @Override
        public List<Setting> settings(Subject subject) {
            return List.of(
                    PictureCodecs.size("source"),
                    PictureCodecs.crf(23, 51),
                    PictureCodecs.preset(),
                    soundCodec(subject));
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            return ac3OrAac(sound, choices);
        }

        @Override
        public PictureCodec picture(Picture picture, Choices choices, Subject subject) {
            return PictureCodecs.h264(
                    PictureCodecs.sized(PictureCodecs.x264(picture).progressive(), choices, 2), choices);
        }

        @Override
        public Wrapping wrap(Delivery delivery, Choices choices) {
            Wrapping stream = Wrapping.of(muxer(), 4000);
            // In this mode FFmpeg gives AAC a private stream type, which players have to guess at.
            return choices.is("audio", "aac")
                    ? stream
                    : stream.with("-mpegts_m2ts_mode", 1, "192-byte packets, as AVCHD has them.");
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 470)
    public static final class Rm extends ExportFormat {
        public Rm() {
            super("rm", Kind.VIDEO, "rm", "rm", "RealMedia");
        }

        @Override
        public Set<Trait> traits() {
            return Set.of(Trait.ONE_SOUND_TRACK);
        }

        @Override
        public List<Setting> settings(Subject subject) {
            return List.of(
                    PictureCodecs.size("640x480"),
                    Setting.of("video-bitrate", "Picture (kb/s)")
                            .offer("1000", "300", "600", "2000")
                            .orWholeNumber(50, 4000),
                    soundCodec(subject));
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            return ac3OrAac(sound, choices).layouts("mono", "stereo").rates(32_000, 44_100, 48_000);
        }

        @Override
        public PictureCodec picture(Picture picture, Choices choices, Subject subject) {
            int kilobits = choices.number("video-bitrate", 1000);
            PictureCodec.Result asked = PictureCodecs.sized(new PictureCodec(picture, "rv20", "rv20"), choices, 4)
                    .result();
            // A frame must fit a packet of 64 kB, which a detailed one above standard definition does not.
            PictureCodec codec = new PictureCodec(picture, "rv20", "rv20")
                    .conform(picture.steady() ? picture.rate() : Broadcast.rateFor(picture.rate()))
                    .progressive()
                    .fit(Math.min(asked.width() + 3, 720), Math.min(asked.height(), 576), 4);
            return codec.colour("bt601", "tv")
                    .pixels("yuv420p", "use 8-bit 4:2:0")
                    .untagged()
                    .with("-b:v", kilobits + "k", "The picture's bit rate.")
                    .with("-maxrate", kilobits + "k", "Never more than that…")
                    .with("-bufsize", "400k", "…over any 50 kB, so that each frame fits RealMedia's 64 kB packet.")
                    .bitsPerPixel(kilobits
                            * 1000
                            / (codec.result().width()
                                    * codec.result().height()
                                    * picture.rate().perSecond()));
        }
    }

    private static Setting soundCodec(Subject subject) {
        return Setting.of("audio", "Sound")
                .choice("ac3", "AC-3", subject.lacks("ac3"))
                .choice("aac", "AAC", subject.lacks("aac"));
    }

    private static SoundCodec ac3OrAac(Sound sound, Choices choices) {
        return choices.is("audio", "aac") ? SoundCodecs.aac(sound, choices, 192) : SoundCodecs.ac3(sound, choices);
    }
}
