package org.stemscope.mxf.describe;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.stemscope.media.EditRate;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Position;
import org.stemscope.media.Storage;
import org.stemscope.media.Timecode;
import org.stemscope.media.TimecodeTrack;
import org.stemscope.media.Timeline;
import org.stemscope.media.Track;
import org.stemscope.media.TrackInfo;
import org.stemscope.media.TrackKind;
import org.stemscope.media.Warning;
import org.stemscope.mxf.file.Programme;
import org.stemscope.mxf.header.MxfPackage;
import org.stemscope.mxf.header.PackageTimecode;
import org.stemscope.mxf.header.PackageTrack;
import org.stemscope.mxf.klv.SourceBytes;

/** Puts a programme's tracks, packages, facts and faults together. */
public final class Description {
    private Description() {}

    public static MediaFile of(Programme programme) throws IOException {
        EditRate rate = programme.editRate();
        Timecode start = programme.start();
        Timeline timeline =
                new Timeline(start != null ? start : new Timecode(0, programme.frameRate(), false), programme.end());
        List<Warning> warnings = new ArrayList<>(Findings.structural(programme, timeline));
        TrackDescription description = new TrackDescription(programme, warnings.isEmpty());
        warnings.addAll(Findings.harmless(programme));

        List<Track> tracks = new ArrayList<>();
        programme.tracks().forEach(track -> tracks.add(description.of(track)));
        int number = 0;
        for (PackageTimecode timecode : programme.timecodes()) {
            Timecode first = timecode.at(Position.START);
            MxfPackage played = programme.played();
            if (first != null && played != null && timecode.owner().set().equals(played.set())) {
                tracks.add(timecodeTrack(TrackKind.TIMECODE.id(++number), timecode.track(), first, programme.end()));
            }
        }
        FileFacts facts = new FileFacts(programme);
        SourceBytes source = programme.file().source();
        return new MediaFile(
                source.path(),
                source.size(),
                "mxf",
                programme.file().pattern(),
                rate,
                programme.end().frame(rate),
                start,
                tracks,
                facts.declaredLayout(),
                facts.packages(tracks),
                facts.properties(),
                warnings,
                facts.traits(warnings));
    }

    private static TimecodeTrack timecodeTrack(String id, PackageTrack track, Timecode start, Position end) {
        PropertyList facts = new PropertyList("Timecode").add("Track ID", Long.toString(track.id()));
        long frames = new Timeline(start, end).frames();
        return new TimecodeTrack(
                new TrackInfo(id, track.name(), "Timecode", start.rate(), frames, Storage.NONE, facts.list()), start);
    }
}
