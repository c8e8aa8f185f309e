package org.stemscope.qc.checks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.EditRate;
import org.stemscope.media.Layout;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Units;
import org.stemscope.media.VideoTrack;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Remedy;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/** Holds the container and the tracks to what a delivery asks for. Each setting lists the values that are allowed. */
@ServiceProvider(service = Check.class, position = 500)
public final class FormatCheck extends Check {
    private static final String WHOLE = "\\d{1,7}";
    private static final Setting.Choices PATTERN =
            new Setting.Choices("pattern", "Operational pattern", "OP([1-3][a-c]|Atom)", "OP1a");
    private static final Setting.Choices CODEC =
            new Setting.Choices("videoCodec", "Picture codec", ".+", "AVC-Intra 100");
    private static final Setting.Choices RASTER =
            new Setting.Choices("raster", "Raster", "\\d{1,6}x\\d{1,6}[ip]?", "1920x1080i");
    private static final Setting.Choices RATE =
            new Setting.Choices("frameRate", "Frame rate", "\\d{1,3}(\\.\\d{0,2}[1-9])?|\\d{1,6}/\\d{1,4}", "29.97");
    private static final Setting.Choices START =
            new Setting.Choices("startTimecode", "Start timecode", "\\d\\d:\\d\\d:\\d\\d[:;]\\d{2,3}", "10:00:00:00");
    private static final Setting.Choices TRACKS =
            new Setting.Choices("audioTracks", "Number of sound tracks", WHOLE, "16");
    private static final Setting.Choices CHANNELS =
            new Setting.Choices("channelsInATrack", "Channels in a track", WHOLE, "1");
    private static final Setting.Choices SAMPLE_RATE =
            new Setting.Choices("sampleRate", "Sample rate (Hz)", "\\d{4,7}", "48000");
    private static final Setting.Choices DEPTH = new Setting.Choices("bitDepth", "Bit depth", "\\d{1,2}", "24");
    private static final Setting.Choices LAYOUT =
            new Setting.Choices("layout", "Declared AS-11 layout", "r48-2a|r123-(4b|4c|16c|16d|16f)", "r123-4b");
    private static final String NONE = "none";

    public FormatCheck() {
        super(
                "format",
                "Format",
                Severity.OFF,
                PATTERN,
                CODEC,
                RASTER,
                RATE,
                START,
                TRACKS,
                CHANNELS,
                SAMPLE_RATE,
                DEPTH,
                LAYOUT);
    }

    @Override
    public void run(Inspection inspection) {
        MediaFile file = inspection.file().stored();
        expect(inspection, PATTERN, "The operational pattern", Objects.toString(file.operationalPattern(), NONE));
        expect(inspection, START, "The start timecode", Objects.toString(file.startTimecode(), NONE));
        EditRate rate = file.editRate().isFrameRate()
                ? file.editRate()
                : file.timeline().frameRate();
        expect(
                inspection,
                RATE,
                "The frame rate",
                rate.label(),
                rate.toString(),
                String.format(Locale.ROOT, "%.2f", rate.perSecond()));
        if (file.videoTracks().isEmpty()) {
            expect(inspection, CODEC, "The picture codec", NONE);
            expect(inspection, RASTER, "The raster", NONE);
        }
        for (VideoTrack track : file.videoTracks()) {
            String size = track.width() + "x" + track.height();
            expect(inspection, CODEC, "The codec of " + track.id(), track.info().codec(), track.codecId());
            expect(inspection, RASTER, "The raster of " + track.id(), size + (track.interlaced() ? "i" : "p"), size);
        }
        expect(
                inspection,
                TRACKS,
                "The number of sound tracks",
                Integer.toString(file.audioTracks().size()));
        expectOfSound(
                inspection,
                CHANNELS,
                "The number of channels",
                track -> track.channels().size());
        expectOfSound(inspection, SAMPLE_RATE, "The sample rate", AudioTrack::sampleRate);
        expectOfSound(inspection, DEPTH, "The bit depth", AudioTrack::bitDepth);
        Layout layout = file.declaredLayout();
        expect(inspection, LAYOUT, "The declared layout", layout == null ? NONE : layout.id());
        if (layout != null && !layout.fits(file)) {
            inspection.report(Finding.of("The file declares the layout " + layout.title() + ", but has only "
                    + Units.count(file.channels().size(), "channel") + "."));
        }
    }

    /** One finding for all the tracks that are wrong in the same way. */
    private static void expectOfSound(
            Inspection inspection, Setting.Choices setting, String what, ToIntFunction<AudioTrack> value) {
        Map<Integer, List<String>> ids = new LinkedHashMap<>();
        inspection
                .file()
                .audioTracks()
                .forEach(track -> ids.computeIfAbsent(value.applyAsInt(track), each -> new ArrayList<>())
                        .add(track.id()));
        ids.forEach((found, tracks) ->
                expect(inspection, setting, what + " of " + Words.list(tracks, "and"), found.toString()));
    }

    /** @param spellings of the file's value, the one to show first */
    private static void expect(Inspection inspection, Setting.Choices setting, String what, String... spellings) {
        List<String> allowed = inspection.values(setting);
        if (!allowed.isEmpty()
                && allowed.stream().noneMatch(value -> Stream.of(spellings).anyMatch(value::equalsIgnoreCase))) {
            inspection.report(Finding.of(
                            what + " is " + spellings[0] + "; the profile asks for " + Words.list(allowed, "or") + ".")
                    .mendedBy(
                            setting.equals(START)
                                    ? Remedy.of("Start the file at " + allowed.get(0), "--timecode", allowed.get(0))
                                    : null));
        }
    }
}
