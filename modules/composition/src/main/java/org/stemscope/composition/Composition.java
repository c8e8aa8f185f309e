package org.stemscope.composition;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Cut;
import org.stemscope.media.EditedTrack;
import org.stemscope.media.Failures;
import org.stemscope.media.JoinedReader;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.media.Track;
import org.stemscope.media.UnreadableException;
import org.stemscope.media.Warning;
import org.stemscope.store.Xml;

/** An open composition playlist: the tracks that it makes of its package's files. */
final class Composition implements MediaSource {
    private static final int MOST_FAULTS = 1000;

    final Playlist playlist;
    final Assets assets;
    final Assembly assembly;
    final TrackFiles files = new TrackFiles();

    private final MediaFile file;
    private @Nullable List<Warning> scanned;

    Composition(Path path) throws IOException {
        playlist = PlaylistParser.parse(Xml.read(path));
        assets = new Assets(
                path,
                playlist.sequences().stream()
                        .flatMap(Playlist.Sequence::all)
                        .map(Resource::asset)
                        .collect(Collectors.toSet()));
        assembly = new Assembly(playlist, assets, files);
        try {
            file = assembly.describe(path);
        } catch (IOException | RuntimeException e) {
            files.close();
            throw e;
        }
    }

    @Override
    public MediaFile file() {
        return file;
    }

    @Override
    public MediaSource part(Cut cut) throws IOException {
        Path path = cut.storage().file();
        if (path == null) {
            throw new UnreadableException(cut.name() + " is missing.");
        }
        return files.borrow(path);
    }

    @Override
    public PcmReader pcm(List<ChannelRef> channels) throws IOException {
        Stem.of(channels).sampleRate();
        return JoinedReader.of(channels, channel -> channel.track().id(), (track, part) -> EditedTrack.pcm(this, part));
    }

    @Override
    public void copyEssence(Track track, OutputStream out, Progress progress) throws IOException {
        Path stored = track.storage().file();
        if (stored == null) {
            throw new RequestException(track.id() + " has no essence in this package or beside it.");
        }
        if (!track.isEdited() && !Folders.rootOf(stored).isEmpty()) {
            Files.copy(stored, out);
        } else {
            EditedTrack.copyEssence(this, track, out, progress);
        }
    }

    /** Scans every track file. Their offsets and timecodes are their own, so they stay in the words alone. */
    @Override
    public synchronized List<Warning> scan(Progress progress) throws IOException {
        if (scanned == null) {
            List<Warning> faults = new ArrayList<>(file.warnings());
            List<Path> parts = file.files().stream()
                    .filter(path -> Folders.rootOf(path).isEmpty())
                    .toList();
            for (int i = 0; i < parts.size() && faults.size() < MOST_FAULTS; i++) {
                int done = i;
                progress.at((double) done / parts.size());
                try (MediaSource part = files.borrow(parts.get(i))) {
                    // A composition's time is the playlist's, whatever its files' timecodes do.
                    part.scan(fraction -> progress.at((done + fraction) / parts.size())).stream()
                            .filter(fault -> !fault.code().equals("timecode-break"))
                            .forEach(fault -> faults.add(
                                    Warning.of(fault.code(), part.file().name() + ": " + fault.message())));
                } catch (UnreadableException e) {
                    faults.add(Warning.of("damage", Failures.sentence(e)));
                }
            }
            scanned = List.copyOf(faults);
        }
        return scanned;
    }

    @Override
    public void close() throws IOException {
        files.close();
    }
}
