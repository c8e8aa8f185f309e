package org.stemscope.export.formats;

import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.export.spi.Choices;
import org.stemscope.export.spi.Delivery;
import org.stemscope.export.spi.ExportFormat;
import org.stemscope.export.spi.Option;
import org.stemscope.export.spi.Setting;
import org.stemscope.export.spi.Sound;
import org.stemscope.export.spi.SoundCodec;
import org.stemscope.export.spi.Subject;
import org.stemscope.export.spi.Wrapping;
import org.stemscope.media.EditRate;
import org.stemscope.media.Position;
import org.stemscope.media.RequestException;
import org.stemscope.media.Units;

/** The uncompressed audio formats, other than {@link BroadcastWave}. */
public final class PcmFormats {

    private PcmFormats() {}

    @ServiceProvider(service = ExportFormat.class, position = 110)
    public static final class Wave64 extends ExportFormat {
        public Wave64() {
            super("w64", Kind.AUDIO, "w64", "w64", "Wave64");
        }

        @Override
        public List<Setting> settings(Subject subject) {
            return List.of(SoundCodecs.depth("16", "24", "32", "float"));
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            return SoundCodecs.pcm(sound, choices, "le", true);
        }

        @Override
        public Wrapping wrap(Delivery delivery, Choices choices) {
            return Wrapping.of(muxer(), 128)
                    .then(
                            "Take FFmpeg's padding out of the stated length of the sound",
                            file -> Wave64Padding.exclude(file, delivery.samples()));
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 120)
    public static class Aiff extends ExportFormat {
        public Aiff() {
            this("aiff", "AIFF");
        }

        Aiff(String id, String title) {
            super(id, Kind.AUDIO, id, "aiff", title);
        }

        @Override
        public List<Setting> settings(Subject subject) {
            return List.of(SoundCodecs.depth("16", "24", "32"));
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            return SoundCodecs.pcm(sound, choices, "be", false);
        }

        @Override
        public Wrapping wrap(Delivery delivery, Choices choices) {
            Sound sound = Objects.requireNonNull(delivery.sound());
            double bytes = (double) delivery.samples() * sound.channels() * sound.depth() / Byte.SIZE;
            if (bytes > 0xFFFF_0000L) {
                throw new RequestException(title() + " holds at most 4 GiB, and "
                        + delivery.stem().title() + " needs " + Units.bytes((long) bytes) + ". Use wav, w64 or caf.");
            }
            return Wrapping.of(muxer(), 60);
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 130)
    public static final class Aif extends Aiff {
        public Aif() {
            super("aif", "AIFF (.aif)");
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 140)
    public static final class Aifc extends Aiff {
        private static final Map<String, String> TAGS =
                Map.of("pcm_s16be", "twos", "pcm_s24be", "in24", "pcm_s32be", "in32");

        public Aifc() {
            super("aifc", "AIFF-C");
        }

        @Override
        public List<Setting> settings(Subject subject) {
            return List.of(SoundCodecs.depth("16", "24", "float", "alaw", "ulaw"));
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            SoundCodec codec = SoundCodecs.pcm(sound, choices, "be", true);
            String tag = TAGS.get(codec.encoder());
            return tag == null
                    ? codec
                    : codec.with("-tag:a", tag, "Name the compression type; without one FFmpeg writes plain AIFF.");
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 150)
    public static final class Au extends ExportFormat {
        public Au() {
            super("au", Kind.AUDIO, "au", "au", "Sun AU");
        }

        @Override
        public List<Setting> settings(Subject subject) {
            return List.of(SoundCodecs.depth("16", "24", "alaw", "ulaw"));
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            return SoundCodecs.pcm(sound, choices, "be", true);
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 160)
    public static final class Caf extends ExportFormat {
        public Caf() {
            super("caf", Kind.AUDIO, "caf", "caf", "Core Audio (CAF)");
        }

        @Override
        public List<Setting> settings(Subject subject) {
            return List.of(
                    Setting.of("codec", "Codec")
                            .choice("pcm", "PCM")
                            .choice("alac", "ALAC", subject.lacks("alac"))
                            .choice("aac", "AAC", subject.lacks("aac")),
                    SoundCodecs.depth("16", "24", "32", "float").when("codec", "pcm"),
                    SoundCodecs.bitRate(16, 1024).when("codec", "aac"));
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            return switch (choices.text("codec")) {
                case "alac" -> SoundCodecs.alac(sound);
                case "aac" ->
                    SoundCodecs.aac(sound, choices, 192).layouts("mono", "stereo", "3.0", "4.0", "5.0", "5.1");
                default -> SoundCodecs.pcm(sound, choices, "le", true);
            };
        }

        @Override
        public Wrapping wrap(Delivery delivery, Choices choices) {
            if (choices.is("codec", "alac")) {
                return Wrapping.of(muxer(), 150)
                        .then(
                                "Correct the packet table, by which FFmpeg would read the end short",
                                AlacInCaf::clearRemainder);
            }
            return !choices.is("codec", "aac")
                    ? Wrapping.of(muxer(), 150)
                    : Wrapping.of("adts", 200)
                            .then("Rewrap the AAC packets as CAF", file -> AacInCaf.rewrap(file, delivery.samples()))
                            .warn(
                                    "command-differs",
                                    "FFmpeg cannot put AAC in CAF. The command alone writes the same AAC as"
                                            + " an ADTS stream, which Stemscope then rewraps.");
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 170)
    public static final class Voc extends ExportFormat {
        public Voc() {
            super("voc", Kind.AUDIO, "voc", "voc", "Creative Voice (VOC)");
        }

        @Override
        public List<Setting> settings(Subject subject) {
            return List.of(Setting.of("depth", "Depth").choice("16", "16-bit").choice("8", "8-bit unsigned"));
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            // An 8-bit file stores a period in whole microseconds, so any other rate would change the pitch.
            return choices.is("depth", "8")
                    ? SoundCodec.pcm("pcm_u8", 8)
                            .rates(8000, 10_000, 20_000, 40_000)
                            .channels(1, 2)
                    : SoundCodecs.integers(16, "le");
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 180)
    public static final class OpAtom extends ExportFormat {
        public OpAtom() {
            super("mxf-opatom", Kind.AUDIO, "mxf", "mxf_opatom", "MXF OP-Atom (PCM)");
        }

        @Override
        public Set<Trait> traits() {
            return Set.of(Trait.ONE_CHANNEL, Trait.WHOLE_FRAMES);
        }

        @Override
        public List<Setting> settings(Subject subject) {
            return List.of(SoundCodecs.depth("16", "24"));
        }

        @Override
        public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
            return SoundCodecs.broadcastPcm(choices.number("depth", sound.depth()));
        }

        @Override
        public Wrapping wrap(Delivery delivery, Choices choices) {
            EditRate rate = Broadcast.rateFor(delivery.source().timeline().frameRate());
            long samples = delivery.samples();
            long frames = EditRate.of(48_000).convert(samples - 1, rate, RoundingMode.CEILING);
            long padding = new Position(frames, rate).samples(48_000) - samples;
            int bytes = Objects.requireNonNull(delivery.sound()).depth() / Byte.SIZE;
            Wrapping wrapping = Wrapping.of(muxer(), 6950 + Math.max(0, padding) * bytes)
                    .with("-mxf_audio_edit_rate", rate, "The frame rate that the sound is edited at.");
            if (padding > 1) {
                wrapping = wrapping.warn("padded", "The sound is padded with silence to the end of its last frame.");
            }
            return Broadcast.stamped(noted(wrapping, delivery), delivery.start(), rate);
        }

        /** A recorder's notes become user comments, which an editor's bin shows as columns. */
        private static Wrapping noted(Wrapping wrapping, Delivery delivery) {
            Map<String, String> comments = new LinkedHashMap<>();
            delivery.source()
                    .traits()
                    .slate()
                    .forEach((field, text) -> comments.put(
                            field.name().charAt(0) + field.name().substring(1).toLowerCase(Locale.ROOT), text));
            delivery.stem().channels().stream()
                    .map(channel -> channel.channel().name())
                    .filter(name -> !name.isEmpty())
                    .forEach(name -> comments.put("Track", name));
            Wrapping noted = wrapping;
            for (Map.Entry<String, String> comment : comments.entrySet()) {
                noted = noted.with(Option.metadata("comment_" + comment.getKey(), comment.getValue())
                        .because("The recorder's note."));
            }
            return noted;
        }
    }
}
