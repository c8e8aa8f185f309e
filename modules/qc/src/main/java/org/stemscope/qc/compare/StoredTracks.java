package org.stemscope.qc.compare;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.Track;
import org.stemscope.media.TrackKind;

/** Compares the tracks that have no samples, picture among them, by their bytes as stored. */
final class StoredTracks {
    private StoredTracks() {}

    static List<Match> compare(MediaSource first, MediaSource second, Progress progress) throws IOException {
        Map<String, Track> ours = tracks(first.file());
        Map<String, Track> theirs = tracks(second.file());
        List<Match> matches = new ArrayList<>();
        for (Track track : ours.values()) {
            Track other = theirs.remove(track.id());
            double done = matches.size();
            matches.add(
                    other == null
                            ? Match.missing(track.kind(), track.id())
                            : compare(
                                    first,
                                    track,
                                    second,
                                    other,
                                    fraction -> progress.at((done + fraction) / ours.size())));
        }
        theirs.values().forEach(track -> matches.add(Match.added(track.kind(), track.id())));
        return matches;
    }

    private static Match compare(MediaSource first, Track track, MediaSource second, Track other, Progress progress)
            throws IOException {
        Match.Status status;
        String message;
        if (isReadable(track) && isReadable(other)) {
            boolean same = digest(first, track, fraction -> progress.at(fraction / 2))
                    .equals(digest(second, other, fraction -> progress.at(0.5 + fraction / 2)));
            status = same ? Match.Status.IDENTICAL : Match.Status.DIFFERENT;
            message = same ? "Identical, byte for byte." : "The stored bytes differ. They were not decoded.";
        } else {
            boolean same = haveSameBytes(first.file().files(), second.file().files(), progress);
            status = same ? Match.Status.IDENTICAL : Match.Status.UNKNOWN;
            message = same
                    ? "The two files are identical, byte for byte."
                    : "Not compared: it is encrypted or edited, or its essence was not found.";
        }
        return Match.plain(track.kind(), track.id(), other.id(), status, message);
    }

    /** With the files that they refer to: two copies of a playlist say nothing of its track files. */
    private static boolean haveSameBytes(List<Path> ours, List<Path> theirs, Progress progress) throws IOException {
        boolean same = ours.size() == theirs.size();
        for (int i = 0; same && i < ours.size(); i++) {
            progress.at((double) i / ours.size());
            same = Files.mismatch(ours.get(i), theirs.get(i)) < 0;
        }
        return same;
    }

    private static boolean isReadable(Track track) {
        return track.storage().file() != null && !track.storage().encrypted() && !track.isEdited();
    }

    private static String digest(MediaSource source, Track track, Progress progress) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            source.copyEssence(track, new DigestOutputStream(OutputStream.nullOutputStream(), digest), progress);
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    private static Map<String, Track> tracks(MediaFile file) {
        Map<String, Track> tracks = new LinkedHashMap<>();
        file.tracks().stream()
                .filter(track ->
                        track instanceof AudioTrack audio ? !audio.isDecodable() : track.kind() != TrackKind.TIMECODE)
                .forEach(track -> tracks.put(track.id(), track));
        return tracks;
    }
}
