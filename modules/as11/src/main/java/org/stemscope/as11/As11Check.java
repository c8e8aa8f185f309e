package org.stemscope.as11;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.EditRate;
import org.stemscope.media.Layout;
import org.stemscope.media.MediaFile;
import org.stemscope.media.VideoTrack;
import org.stemscope.mxf.explore.MxfExplorer;
import org.stemscope.qc.QcResult;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Severity;

/** Holds a file to AMWA's rules for AS-11 UK DPP HD. As a warning it passes over files that do not claim to be one. */
@ServiceProvider(service = Check.class, position = 520)
public final class As11Check extends Check {
    public As11Check() {
        super("as11", "AS-11 UK DPP", Severity.WARNING);
    }

    @Override
    public void run(Inspection inspection) throws IOException {
        MediaFile file = inspection.file();
        Fields fields = new Fields(file);
        if (inspection.severity() != Severity.ERROR && !fields.claimsHd()) {
            inspection.measured("For a file that claims it", QcResult.Reading.NOTHING_TO_JUDGE);
            return;
        }
        Optional<MxfExplorer> explorer = MxfExplorer.of(inspection.source());
        if (explorer.isEmpty()) {
            inspection.report(Finding.of("An AS-11 file is an MXF, and this is "
                            + file.container().toUpperCase(Locale.ROOT) + ".")
                    .about("container"));
            return;
        }
        Rules rules = new Rules(inspection::report);
        essence(file, rules);
        new Structure(explorer.get(), inspection.progress()).check(file, rules);
        fields.check(rules);
    }

    private static void essence(MediaFile file, Rules rules) {
        rules.require(
                "OP1a".equals(file.operationalPattern()),
                "pattern",
                "The operational pattern must be OP1a, and is " + file.operationalPattern() + ".");
        List<VideoTrack> pictures = file.videoTracks();
        rules.require(
                pictures.size() == 1,
                "pictures",
                "There must be one picture track, and there are " + pictures.size() + ".");
        for (VideoTrack picture : pictures) {
            rules.require(
                    picture.info().codec().equals("AVC-Intra 100")
                            && picture.width() == 1920
                            && picture.height() == 1080
                            && picture.interlaced()
                            && picture.info().editRate().equals(EditRate.FPS_25),
                    "picture",
                    "The picture must be AVC-Intra 100 at 1920×1080i and 25 fps, and is " + picture.summary() + ".");
        }
        List<AudioTrack> sounds = file.audioTracks();
        rules.require(
                sounds.size() == 4 || sounds.size() == 16,
                "tracks",
                "There must be 4 or 16 sound tracks, and there are " + sounds.size() + ".");
        String odd = sounds.stream()
                .filter(track -> track.coding() != AudioTrack.Coding.PCM
                        || track.channels().size() != 1
                        || track.sampleRate() != 48_000
                        || track.bitDepth() != 24)
                .map(AudioTrack::id)
                .collect(Collectors.joining(", "));
        rules.require(
                odd.isEmpty(), "sound", "Each sound track must be mono PCM at 24 bits and 48 kHz, unlike " + odd + ".");
        Layout layout = file.declaredLayout();
        if (layout != null) {
            int needed = layout.id().contains("16") ? 16 : 4;
            rules.require(
                    sounds.size() == needed,
                    "layout",
                    "The layout " + layout.title() + " has " + needed + " tracks, and the file has " + sounds.size()
                            + ".");
        }
    }
}
