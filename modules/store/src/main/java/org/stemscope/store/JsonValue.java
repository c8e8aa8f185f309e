package org.stemscope.store;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.RequestException;
import org.stemscope.media.Units;

/**
 * A value read from a JSON file that a person may have edited. It remembers its line, and every accessor throws a
 * {@link RequestException} that names the file, the line and the key when the value is not what was asked for.
 */
public final class JsonValue {
    private static final int LARGEST_FILE = 16 << 20;

    private final String source;
    private final String key;
    private final int line;
    private final @Nullable String scalar;
    private final JsonToken token;
    private final Map<String, JsonValue> children = new LinkedHashMap<>();

    private JsonValue(String source, String key, JsonParser parser) throws IOException {
        this.source = source;
        this.key = key;
        this.line = parser.currentTokenLocation().getLineNr();
        this.token = parser.currentToken();
        this.scalar = token.isScalarValue() ? parser.getText() : null;
        while (token.isStructStart() && !parser.nextToken().isStructEnd()) {
            String name = token == JsonToken.START_OBJECT ? parser.currentName() : Integer.toString(children.size());
            if (token == JsonToken.START_OBJECT) {
                parser.nextToken();
            }
            JsonValue child = new JsonValue(source, token == JsonToken.START_OBJECT ? name : key, parser);
            if (children.put(name, child) != null) {
                throw child.wrong("is given twice");
            }
        }
    }

    /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
    public static JsonValue read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LARGEST_FILE + 1);
            if (bytes.length > LARGEST_FILE) {
                throw new RequestException(
                        file + " is larger than " + Units.bytes(LARGEST_FILE) + ", too large for a settings file.");
            }
            return parse(file.toString(), bytes);
        }
    }

    /** @param source what messages call it */
    public static JsonValue parse(String source, byte[] bytes) {
        try (JsonParser parser = Json.FACTORY.createParser(bytes)) {
            if (parser.nextToken() == null) {
                throw new RequestException(source + " is empty.");
            }
            JsonValue root = new JsonValue(source, "", parser);
            if (parser.nextToken() != null) {
                throw new RequestException(source + ", line "
                        + parser.currentTokenLocation().getLineNr() + ": more follows the end of the document.");
            }
            return root;
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
            throw new RequestException(source + place + ": " + JsonMistakes.describe(e, bytes) + ".", e);
        } catch (IOException e) {
            throw new RequestException(source + " is not Unicode text. Save it as UTF-8.", e);
        }
    }

    /** The {@code version} field of a stored format, from 1 to the newest that the caller reads. */
    public int version(int newest) {
        JsonValue version = get("version");
        if (version.integer() < 1 || version.integer() > newest) {
            throw version.wrong("is " + version.integer() + ", and this Stemscope reads versions 1 to " + newest);
        }
        return (int) version.integer();
    }

    /** This object, once it is known to have no key but these. */
    public JsonValue only(Collection<String> keys) {
        fields().forEach((name, value) -> {
            if (!keys.contains(name)) {
                throw value.wrong("is not a known key. The keys here are " + String.join(", ", keys));
            }
        });
        return this;
    }

    public JsonValue only(String... keys) {
        return only(List.of(keys));
    }

    public JsonValue get(String name) {
        return find(name).orElseThrow(() -> wrong("needs \"" + name + "\""));
    }

    /** Empty for a field that is absent or null. */
    public Optional<JsonValue> find(String name) {
        return Optional.ofNullable(fields().get(name)).filter(value -> !value.isNull());
    }

    public Map<String, JsonValue> fields() {
        expect(token == JsonToken.START_OBJECT, "an object in { }");
        return Collections.unmodifiableMap(children);
    }

    public List<JsonValue> items() {
        expect(token == JsonToken.START_ARRAY, "a list in [ ]");
        return List.copyOf(children.values());
    }

    public boolean isNull() {
        return token == JsonToken.VALUE_NULL;
    }

    /** A string, or a number or boolean as it was written. */
    public String text() {
        expect(scalar != null && !isNull(), "text");
        return String.valueOf(scalar);
    }

    public double number() {
        expect(token.isNumeric() && Double.isFinite(Double.parseDouble(text())), "a number");
        return Double.parseDouble(text());
    }

    /** A whole number, which may be written {@code 1.0}. */
    public long integer() {
        expect(token.isNumeric(), "a whole number");
        try {
            return new BigDecimal(text()).longValueExact();
        } catch (ArithmeticException | NumberFormatException notWhole) {
            throw wrong("must be a whole number, not " + scalar);
        }
    }

    public boolean bool() {
        expect(token.isBoolean(), "true or false");
        return token == JsonToken.VALUE_TRUE;
    }

    /** An error about this value; {@code complaint} follows its key, as in "must be below 0". */
    public RequestException wrong(String complaint) {
        return new RequestException(source + ", line " + line + ": "
                + (key.isEmpty() ? "the document" : "\"" + key + "\"") + " " + complaint + ".");
    }

    private void expect(boolean met, String kind) {
        if (!met) {
            throw wrong("must be " + kind
                    + (scalar == null
                            ? ""
                            : ", not " + (token == JsonToken.VALUE_STRING ? "\"" + scalar + "\"" : scalar)));
        }
    }
}
