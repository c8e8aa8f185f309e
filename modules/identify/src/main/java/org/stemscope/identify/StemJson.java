package org.stemscope.identify;

import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Stem;
import org.stemscope.store.Json;
import org.stemscope.store.JsonValue;

/** A {@link KnownStem} as JSON, for the command line and for what is stored. */
public final class StemJson {
    private StemJson() {}

    public static Json write(KnownStem known) {
        Role role = known.role();
        return new Json()
                .put("stem", known.stem().spec())
                .put("name", known.stem().name())
                .put("kind", known.kind().word())
                .put("role", role == null ? null : role.word())
                .put("sure", known.sure())
                .put("origin", id(known.origin()))
                .put("reasons", known.reasons());
    }

    /** @throws RequestException if it is damaged, or names what the file does not have */
    public static KnownStem read(JsonValue json, MediaFile file) {
        return new KnownStem(
                Stem.parse(json.get("stem").text(), file)
                        .named(json.find("name").map(JsonValue::text).orElse(null)),
                constant(json.get("kind"), Kind.values(), Kind::word),
                json.find("role")
                        .map(role -> constant(role, Role.values(), Role::word))
                        .orElse(null),
                constant(json.get("origin"), Origin.values(), StemJson::id),
                json.get("sure").bool(),
                json.get("reasons").items().stream().map(JsonValue::text).toList());
    }

    static <T> T constant(JsonValue json, T[] values, Function<T, String> word) {
        return Stream.of(values)
                .filter(value -> word.apply(value).equals(json.text()))
                .findFirst()
                .orElseThrow(() -> json.wrong("cannot be \"" + json.text() + "\""));
    }

    private static String id(Origin origin) {
        return origin.name().toLowerCase(Locale.ROOT);
    }
}
