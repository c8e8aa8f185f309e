package org.stemscope.qc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.stemscope.media.EditRate;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.RequestException;
import org.stemscope.store.AtomicFile;
import org.stemscope.store.FileIdentity;
import org.stemscope.store.Json;
import org.stemscope.store.JsonValue;
import org.stemscope.store.UserFolders;

/**
 * Keeps a file's {@link Notes} in the user's data folder, under a fingerprint of its content, so that they follow it
 * through a move or a copy. Notes that cannot be read are never written over.
 */
public final class NotesFile {
    private static final int VERSION = 2;

    private NotesFile() {}

    /** @throws RequestException with the path and line, if they are damaged */
    public static Notes load(MediaFile file) throws IOException {
        return read(pathOf(file));
    }

    /** Changes what is stored now, so that nothing is lost when a copy of the file is open too. */
    public static synchronized Notes update(MediaFile file, UnaryOperator<Notes> change) throws IOException {
        Path path = pathOf(file);
        Notes notes = change.apply(read(path));
        Json json = new Json()
                .put("version", VERSION)
                .put("file", file.name())
                .put(
                        "markers",
                        notes.markers().stream()
                                .map(marker -> new Json()
                                        .put("from", json(marker.range().from()))
                                        .put("to", json(marker.range().to()))
                                        .put("text", marker.text()))
                                .toList())
                .put(
                        "waivers",
                        notes.waivers().stream()
                                .map(waiver -> new Json()
                                        .put("finding", waiver.finding())
                                        .put("reason", waiver.reason())
                                        .put("date", waiver.date()))
                                .toList());
        AtomicFile.write(path, json::writeTo);
        return notes;
    }

    private static Notes read(Path path) throws IOException {
        if (!Files.exists(path)) {
            return Notes.NONE;
        }
        JsonValue json = JsonValue.read(path);
        Function<String, WaiverKey> key = json.version(VERSION) == 1 ? WaiverKey::ofVersion1 : WaiverKey::parse;
        try {
            return new Notes(
                    json.get("markers").items().stream()
                            .map(marker -> new Notes.Marker(
                                    new Range(position(marker.get("from")), position(marker.get("to"))),
                                    marker.get("text").text()))
                            .toList(),
                    json.get("waivers").items().stream()
                            .map(waiver -> new Notes.Waiver(
                                    key.apply(waiver.get("finding").text()).toString(),
                                    waiver.get("reason").text(),
                                    LocalDate.parse(waiver.get("date").text())))
                            .toList());
        } catch (IllegalArgumentException | DateTimeParseException e) {
            throw new RequestException(path + " is damaged: " + e.getMessage() + ".", e);
        }
    }

    private static Json json(Position position) {
        return new Json()
                .put("count", position.count())
                .put("numerator", position.rate().numerator())
                .put("denominator", position.rate().denominator());
    }

    private static Position position(JsonValue json) {
        return new Position(
                json.get("count").integer(),
                new EditRate(
                        json.get("numerator").integer(), json.get("denominator").integer()));
    }

    private static Path pathOf(MediaFile file) throws IOException {
        return UserFolders.data().resolve("notes").resolve(FileIdentity.ofContent(file.path()) + ".json");
    }
}
