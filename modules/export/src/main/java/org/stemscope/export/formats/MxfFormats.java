package org.stemscope.export.formats;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.export.spi.Choices;
import org.stemscope.export.spi.Delivery;
import org.stemscope.export.spi.ExportFormat;
import org.stemscope.export.spi.Picture;
import org.stemscope.export.spi.PictureCodec;
import org.stemscope.export.spi.Setting;
import org.stemscope.export.spi.Sound;
import org.stemscope.export.spi.SoundCodec;
import org.stemscope.export.spi.Subject;
import org.stemscope.export.spi.Wrapping;
import org.stemscope.media.EditRate;
import org.stemscope.media.RequestException;
import org.stemscope.media.Timecode;

/** OP1a masters. FFmpeg's writer takes only 48 kHz PCM and broadcast frame rates, so other sources are conformed. */
public final class MxfFormats {

    private MxfFormats() {}

    /** What both formats share. */
    public abstract static class Op1a extends ExportFormat {

        Op1a(String id, String title) {
            super(id, Kind.VIDEO, "mxf", "mxf", title);
        }

        @Override
        public Set<Trait> traits() {
            return Set.of(Trait.SEPARATE_TRACKS, Trait.WHOLE_FRAMES, Trait.ANCILLARY_DATA);
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            return SoundCodecs.broadcastPcm(choices.is("codec", "xdcam") ? 24 : sound.depth());
        }

        @Override
        public Wrapping wrap(Delivery delivery, Choices choices) {
            EditRate rate = Objects.requireNonNull(delivery.picture()).rate();
            String label = choices.text("timecode");
            Timecode start =
                    label.matches("\\d.*") ? Timecode.parse(label, rate, label.contains(";")) : delivery.start();
            // Each frame has a system item, and each element is filled to the next 512 bytes.
            double perFrame = 800 + 400.0 * delivery.stem().audioTracks().size();
            long overhead = 8000 + Math.round(delivery.range().seconds() * rate.perSecond() * perFrame);
            return Broadcast.stamped(Wrapping.of(muxer(), overhead), start, rate);
        }

        static Setting timecode() {
            return Setting.of("timecode", "Start timecode")
                    .offer("source", "10:00:00:00", "01:00:00:00", "00:00:00:00")
                    .orAny("a timecode such as 10:00:00:00", text -> text.matches("\\d\\d?:\\d\\d:\\d\\d[:;]\\d\\d"));
        }

        static Setting frameRate() {
            return Setting.of("fps", "Frame rate")
                    .choice("auto", "Auto")
                    .offer(Broadcast.RATES.stream().map(EditRate::label).toArray(String[]::new));
        }

        static EditRate rate(Picture picture, Choices choices) {
            return Broadcast.RATES.stream()
                    .filter(rate -> choices.is("fps", rate.label()))
                    .findFirst()
                    .orElse(Broadcast.rateFor(picture.rate()));
        }

        static PictureCodec h264(Picture picture, Choices choices) {
            PictureCodec codec = PictureCodecs.x264(picture).conform(rate(picture, choices));
            if (!choices.is("size", "source")) {
                PictureCodecs.sized(codec.progressive(), choices, 2);
            }
            boolean fields = picture.scan() != Picture.Scan.PROGRESSIVE;
            return PictureCodecs.h264(codec.aligned(fields ? 4 : 2).topFieldFirst(), choices)
                    .keepFields()
                    .with("-bf", 0, "No B-frames, whose order FFmpeg's index of H.264 would get wrong.");
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 410)
    public static final class Master extends Op1a {
        private static final Map<String, Double> DNXHR_BITS = Map.of("lb", 0.73, "sq", 2.33, "hq", 3.52, "hqx", 3.52);

        private static final List<EditRate> XDCAM_RATES = List.of(
                new EditRate(24_000, 1001),
                EditRate.FPS_25,
                new EditRate(30_000, 1001),
                EditRate.of(50),
                new EditRate(60_000, 1001));

        public Master() {
            super("mxf", "MXF OP1a");
        }

        @Override
        public List<Setting> settings(Subject subject) {
            Picture picture = subject.picture();
            String copy = Optional.ofNullable(picture)
                    .map(Master::obstacleToWrapping)
                    .orElseGet(() -> PictureCodecs.obstacleToCopy(
                            subject, "mpeg2video", "h264", "dnxhd", "dvvideo", "prores", "jpeg2000", "ffv1"));
            return List.of(
                    Setting.of("codec", "Picture")
                            .choice("mpeg2", "MPEG-2", subject.lacks("mpeg2video"))
                            .choice("copy", "Copy", copy)
                            .choice("h264", "H.264", subject.lacks("libx264"))
                            .choice("xdcam", "XDCAM HD422", subject.lacks("mpeg2video"))
                            .choice("dnxhr", "DNxHR", subject.lacks("dnxhd")),
                    Setting.of("profile", "Profile")
                            .choice("hq", "HQ")
                            .choice("lb", "LB")
                            .choice("sq", "SQ")
                            .choice("hqx", "HQX (10-bit)")
                            .when("codec", "dnxhr"),
                    PictureCodecs.crf(18, 51).when("codec", "h264"),
                    PictureCodecs.preset().when("codec", "h264"),
                    PictureCodecs.size("source").when("codec", "h264"),
                    frameRate().when("codec", "mpeg2", "h264", "xdcam", "dnxhr"),
                    timecode());
        }

        private static @Nullable String obstacleToWrapping(Picture picture) {
            if (!Broadcast.RATES.contains(picture.rate()) || !picture.steady()) {
                return "MXF takes only constant broadcast frame rates";
            }
            if (picture.codec().equals("h264")
                    && (picture.reordered() || picture.scan() == Picture.Scan.BOTTOM_FIRST)) {
                return "FFmpeg describes H.264 wrongly in MXF where it has B-frames or its bottom field first";
            }
            return null;
        }

        private static PictureCodec copy(Picture picture) {
            PictureCodec copy = PictureCodec.copy(picture);
            if (picture.reframed()) {
                copy.warn(
                        "framing-lost",
                        "The source's rotation or clean aperture is not kept in a copy: the whole stored frame will"
                                + " show, unturned.");
            }
            if (picture.codec().equals("dvvideo") && !isFourThreeOrWide(picture)) {
                copy.warn(
                        "framing-lost",
                        "DV in MXF is 4:3 or 16:9 as its frames say, whatever shape the source's container gave it.");
            }
            if (picture.scan() != Picture.Scan.PROGRESSIVE && picture.codec().matches("prores|jpeg2000")) {
                copy.warn(
                        "field-order", "The frames keep their fields, but the MXF will describe them as progressive.");
            }
            if (picture.scan() == Picture.Scan.BOTTOM_FIRST && picture.codec().equals("dvvideo")) {
                copy.warn(
                        "field-order",
                        "The frames stay bottom field first, but the MXF will describe them as top field first.");
            }
            return copy;
        }

        /** SMPTE RDD 9. */
        @Override
        public List<Integer> monoTracks(Choices choices) {
            return choices.is("codec", "xdcam") ? List.of(2, 4, 8) : List.of();
        }

        @Override
        public PictureCodec picture(Picture picture, Choices choices, Subject subject) {
            return switch (choices.text("codec")) {
                case "copy" -> copy(picture);
                case "h264" -> h264(picture, choices);
                case "xdcam" -> xdcam(picture, xdcamRate(picture, choices));
                case "dnxhr" -> dnxhr(picture, choices);
                default ->
                    longGop(mpeg2(picture, choices))
                            .with("-q:v", 2, "A constant, high quality.")
                            .bitsPerPixel(0.6);
            };
        }

        /** MPEG-2 states square pixels, 4:3 or 16:9, and no other shape. */
        private static PictureCodec mpeg2(Picture picture, Choices choices) {
            PictureCodec codec = new PictureCodec(picture, "mpeg2video", "mpeg2video").conform(rate(picture, choices));
            return (isFourThreeOrWide(picture) ? codec : codec.squarePixels()).aligned(2);
        }

        private static boolean isFourThreeOrWide(Picture picture) {
            return DoubleStream.of(4.0 / 3, 16.0 / 9)
                    .anyMatch(aspect -> Math.abs(picture.aspect() / aspect - 1) < 0.005);
        }

        private static EditRate xdcamRate(Picture picture, Choices choices) {
            EditRate rate = rate(picture, choices);
            if (!XDCAM_RATES.contains(rate) && !choices.is("fps", "auto")) {
                throw new RequestException("fps=" + rate.label() + " cannot be used: XDCAM HD422 takes only "
                        + XDCAM_RATES.stream().map(EditRate::label).collect(Collectors.joining(", ")) + ".");
            }
            return XDCAM_RATES.stream()
                    .min(Comparator.comparingDouble(allowed -> Math.abs(allowed.perSecond() - rate.perSecond())))
                    .orElseThrow();
        }

        private static PictureCodec longGop(PictureCodec codec) {
            return codec.pixels("yuv422p", "use 8-bit 4:2:2")
                    .keepFields()
                    .with("-g", 12, "A key frame every twelve frames.")
                    .with("-bf", 2, "Two B-frames between references.");
        }

        /** SMPTE RDD 9: 1080 lines up to 30 frames a second, and 720 above. */
        private static PictureCodec xdcam(Picture picture, EditRate rate) {
            boolean fast = rate.nominal() > 30;
            PictureCodec codec = new PictureCodec(picture, "mpeg2video", "mpeg2video").conform(rate);
            if (fast) {
                codec.progressive();
            }
            return longGop(codec.raster(fast ? 1280 : 1920, fast ? 720 : 1080).topFieldFirst())
                    .with("-b:v", "50M", "50 Mb/s…")
                    .with("-minrate", "50M", "…and never less…")
                    .with("-maxrate", "50M", "…or more.")
                    .with("-bufsize", 17_825_792, "The decoder's buffer, in bits.")
                    .with("-dc", 10, "Ten bits for the DC coefficients.")
                    .with("-intra_vlc", 1, "The intra code table.")
                    .with("-non_linear_quant", 1, "The non-linear quantiser…")
                    .with("-qmax", 28, "…which goes up to 28.")
                    .constantRate(50e6);
        }

        private static PictureCodec dnxhr(Picture picture, Choices choices) {
            String profile = choices.text("profile");
            PictureCodec codec = new PictureCodec(picture, "dnxhd", "dnxhd")
                    .conform(rate(picture, choices))
                    .progressive();
            if (picture.width() < 256 || picture.height() < 120) {
                codec.raster(640, 360);
            }
            // DNxHR is always read as square pixels in BT.709.
            return codec.squarePixels()
                    .bt709()
                    .aligned(2)
                    .pixels(profile.equals("hqx") ? "yuv422p10le" : "yuv422p", "use the profile's 4:2:2")
                    .with("-profile:v", "dnxhr_" + profile, "The DNxHR profile.")
                    .bitsPerPixel(DNXHR_BITS.getOrDefault(profile, 0.0));
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 420)
    public static final class Compressed extends Op1a {
        public Compressed() {
            super("mxf-compressed", "MXF, compressed (H.264)");
        }

        @Override
        public List<Setting> settings(Subject subject) {
            return List.of(
                    PictureCodecs.crf(23, 51),
                    PictureCodecs.preset(),
                    PictureCodecs.size("source"),
                    frameRate(),
                    timecode());
        }

        @Override
        public PictureCodec picture(Picture picture, Choices choices, Subject subject) {
            return h264(picture, choices);
        }
    }
}
