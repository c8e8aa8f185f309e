package org.stemscope.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.openide.util.Lookup;
import org.stemscope.export.job.ManifestKind;
import org.stemscope.export.plan.SoundSettings;
import org.stemscope.export.spi.Choices;
import org.stemscope.export.spi.ExportFormat;
import org.stemscope.export.spi.Picture;
import org.stemscope.export.spi.Setting;
import org.stemscope.export.spi.Sound;
import org.stemscope.export.spi.Subject;
import org.stemscope.ffmpeg.Capabilities;
import org.stemscope.media.EditRate;
import org.stemscope.media.MediaFile;
import org.stemscope.media.RequestException;
import org.stemscope.media.Timecode;

/** The registered export formats, and what the FFmpeg in use makes of them. */
public final class Formats {

    private static final Sound STEREO = new Sound(2, 48_000, 24, false);
    private static final Picture HD = new Picture(
            "mpeg2video",
            "yuv422p",
            1920,
            1080,
            16.0 / 9,
            EditRate.FPS_25,
            true,
            Picture.Scan.PROGRESSIVE,
            "bt709",
            new Timecode(0, EditRate.FPS_25, false));

    private Formats() {}

    public static List<ExportFormat> all() {
        return List.copyOf(Lookup.getDefault().lookupAll(ExportFormat.class));
    }

    /** @throws RequestException if there is none with that id */
    public static ExportFormat byId(String id) {
        for (ExportFormat format : all()) {
            if (format.id().equalsIgnoreCase(id)) {
                return format;
            }
        }
        throw new RequestException("There is no format \"" + id + "\". The formats are "
                + all().stream().map(ExportFormat::id).collect(Collectors.joining(", ")) + ".");
    }

    /** A format's own settings, then those that all of its kind have. */
    public static List<Setting> settings(ExportFormat format, Subject subject) {
        List<Setting> settings = new ArrayList<>(format.settings(subject));
        if (holdsSound(format)) {
            settings.addAll(SoundSettings.ALL);
        }
        settings.add(ManifestKind.SETTING);
        return List.copyOf(settings);
    }

    /** Why this FFmpeg cannot write the format, as a clause; empty if it can. */
    public static Optional<String> obstacle(ExportFormat format, Capabilities ffmpeg) {
        if (!ffmpeg.muxers().contains(format.muxer())) {
            return Optional.of("this FFmpeg has no " + format.muxer() + " muxer");
        }
        Subject subject = new Subject(ffmpeg, null, false);
        try {
            Choices defaults = Choices.of(format.id(), settings(format, subject), Map.of());
            List<String> encoders = new ArrayList<>();
            if (holdsSound(format)) {
                encoders.add(format.sound(STEREO, defaults, subject).encoder());
            }
            if (holdsPicture(format)) {
                encoders.add(format.picture(HD, defaults, subject).result().encoder());
            }
            encoders.remove("copy");
            return encoders.stream()
                    .map(subject::lacks)
                    .filter(Objects::nonNull)
                    .findFirst();
        } catch (RequestException e) {
            return Optional.of(String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
        }
    }

    /** Why the format cannot be made from this file, as a clause; empty if it can. */
    public static Optional<String> obstacle(ExportFormat format, MediaFile file) {
        if (format.kind() == ExportFormat.Kind.AUDIO && file.audioTracks().isEmpty()) {
            return Optional.of(file.name() + " has no audio");
        }
        return holdsPicture(format) && file.videoTracks().isEmpty()
                ? Optional.of(file.name() + " has no picture")
                : Optional.empty();
    }

    /** Whether its files can have sound. */
    public static boolean holdsSound(ExportFormat format) {
        return format.kind() == ExportFormat.Kind.AUDIO || format.kind() == ExportFormat.Kind.VIDEO;
    }

    /** Whether its files have a picture. */
    public static boolean holdsPicture(ExportFormat format) {
        return format.kind() == ExportFormat.Kind.IMAGE || format.kind() == ExportFormat.Kind.VIDEO;
    }
}
