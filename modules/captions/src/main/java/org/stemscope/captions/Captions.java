package org.stemscope.captions;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.DataTrack;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;
import org.stemscope.media.Track;
import org.stemscope.media.UnreadableException;
import org.stemscope.media.VideoTrack;
import org.stemscope.media.Warning;
import org.stemscope.mxf.explore.AncillaryData;
import org.stemscope.store.Xml;

/**
 * All the captions and subtitles of a file.
 *
 * @param services those that show any text, in the order of their tracks
 * @param faults of the data that carries them
 * @param notes sentences about tracks that might have had captions, and have none that can be read
 */
public record Captions(List<CaptionService> services, List<Warning> faults, List<String> notes) {
    /**
     * A file up to this size is searched to its end for caption data in its pictures, and a larger one for a minute.
     */
    private static final long SMALL_FILE = 500_000_000;

    private static final int LARGEST_DOCUMENT = 64 << 20;

    public Captions {
        services = List.copyOf(services);
        faults = List.copyOf(faults);
        notes = List.copyOf(notes);
    }

    /** Whether the file has a track of a kind that can carry captions. */
    public static boolean mayBeIn(MediaFile file) {
        return hasTrackFor(file) || file.videoTracks().stream().anyMatch(PictureCaptions::mayBeIn);
    }

    /** Whether it has an ancillary or timed-text track. */
    public static boolean hasTrackFor(MediaFile file) {
        return file.tracks().stream().anyMatch(track -> isAncillary(track) || isTimedText(track));
    }

    /**
     * Reads the data tracks, and the pictures' user data only if no ancillary track has captions. Not for the event
     * thread.
     */
    public static Captions read(MediaSource source, Progress progress) throws IOException {
        MediaFile file = source.file();
        Captions found = inDataTracks(source, progress);
        boolean ancillary = file.tracks().stream().anyMatch(Captions::isAncillary);
        if (found.services.stream().allMatch(service -> service.id().equals(service.track()))) {
            for (VideoTrack track : file.videoTracks()) {
                if (PictureCaptions.mayBeIn(track)) {
                    long second = track.info().editRate().nominal();
                    found = found.with(PictureCaptions.read(
                            file,
                            track,
                            file.size() > SMALL_FILE ? (ancillary ? 1 : 60) * second : Long.MAX_VALUE,
                            progress));
                }
            }
        }
        return found;
    }

    static Captions inDataTracks(MediaSource source, Progress progress) throws IOException {
        Captions found = new Captions(List.of(), List.of(), List.of());
        for (Track track : source.file().tracks()) {
            if (isAncillary(track) || isTimedText(track)) {
                found = found.with(inTrack(source, track, progress));
            }
        }
        return found;
    }

    private static Captions inTrack(MediaSource source, Track track, Progress progress) throws IOException {
        if (track.storage().encrypted() || track.storage().file() == null) {
            return note(track.id()
                    + (track.storage().encrypted()
                            ? " is encrypted, so its captions cannot be read."
                            : " has no essence here."));
        }
        if (!track.storage().cuts().isEmpty()) {
            return EditedCaptions.read(source, track, progress);
        }
        if (isAncillary(track)) {
            AncillaryCaptions reader = new AncillaryCaptions(track);
            AncillaryData.read(source, track, reader, progress);
            return reader.finish(source.file().timeline());
        }
        ByteArrayOutputStream document = new ByteArrayOutputStream();
        source.copyEssence(track, document, fraction -> {
            if (document.size() > LARGEST_DOCUMENT) {
                throw new RequestException(
                        track.id() + " holds more than " + (LARGEST_DOCUMENT >> 20) + " MiB, too much for timed text.");
            }
        });
        return inDocument(document.toByteArray(), track.id(), track);
    }

    static Captions inDocument(byte[] document, String name, Track track) throws IOException {
        try {
            return TimedText.read(Xml.parse(name, document), track)
                    .filter(service -> !service.cues().isEmpty())
                    .map(service -> new Captions(List.of(service), List.of(), List.of()))
                    .orElse(note(track.id() + " has no captions."));
        } catch (UnreadableException e) {
            return new Captions(
                    List.of(),
                    List.of(Warning.of("timed-text", "The timed text cannot be read. " + e.getMessage())),
                    List.of());
        }
    }

    private static Captions note(String sentence) {
        return new Captions(List.of(), List.of(), List.of(sentence));
    }

    private static boolean isAncillary(Track track) {
        return track instanceof DataTrack && track.storage().extension().equals("anc");
    }

    private static boolean isTimedText(Track track) {
        return track instanceof DataTrack && track.info().codec().startsWith("Timed text");
    }

    private Captions with(Captions more) {
        return new Captions(
                Stream.concat(services.stream(), more.services.stream()).toList(),
                Stream.concat(faults.stream(), more.faults.stream()).toList(),
                Stream.concat(notes.stream(), more.notes.stream()).toList());
    }

    /**
     * @param id null for the first
     * @throws RequestException if there is no such service
     */
    public CaptionService service(@Nullable String id) {
        return services.stream()
                .filter(service -> id == null || service.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new RequestException(
                        services.isEmpty()
                                ? Stream.of(
                                                Stream.of("The file has no captions."),
                                                notes.stream(),
                                                faults.stream().map(Warning::message))
                                        .flatMap(words -> words)
                                        .collect(Collectors.joining(" "))
                                : "There is no caption service " + id + ". The services are "
                                        + services.stream()
                                                .map(CaptionService::id)
                                                .collect(Collectors.joining(", ")) + "."));
    }
}
