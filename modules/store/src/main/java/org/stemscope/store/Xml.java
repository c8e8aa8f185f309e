package org.stemscope.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.UnreadableException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An element of an XML document from outside, known by its local name whatever its prefix. No DTD or entity is read.
 */
public final class Xml {
    private static final int LARGEST = 64 << 20;
    private static final int DEEPEST = 100;

    private final String source;
    private final String name;
    private final int line;
    private final Map<String, String> attributes;
    private final List<Xml> content = new ArrayList<>(0);
    private final StringBuilder characters = new StringBuilder(0);

    private Xml(String source, String name, int line, Map<String, String> attributes) {
        this.source = source;
        this.name = name;
        this.line = line;
        this.attributes = attributes;
    }

    /** Returns the root. */
    public static Xml read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return parse(String.valueOf(file.getFileName()), in.readNBytes(LARGEST + 1));
        }
    }

    /**
     * Reads UTF-8 or UTF-16, with or without a byte-order mark, or any encoding that the document declares.
     *
     * @param source what messages call it
     * @throws UnreadableException with the line, if it is not well-formed
     */
    public static Xml parse(String source, byte[] bytes) throws IOException {
        if (bytes.length > LARGEST) {
            throw new UnreadableException(
                    source + " is larger than " + (LARGEST >> 20) + " MiB, the limit for an XML document.");
        }
        Builder builder = new Builder(source);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(new InputSource(new StringReader(decoded(bytes))), builder);
        } catch (SAXParseException e) {
            String reason = String.valueOf(e.getMessage()).contains("DOCTYPE")
                    ? "it has a DTD, which is not read."
                    : e.getMessage();
            throw new UnreadableException(source + ", line " + e.getLineNumber() + ": " + reason, e);
        } catch (SAXException | ParserConfigurationException e) {
            throw new UnreadableException(source + " is not XML: " + e.getMessage(), e);
        }
        return builder.open.getFirst().children().get(0);
    }

    /** The local name of the root element that these first bytes of a file open; empty if they are not XML. */
    public static String rootName(byte[] start) {
        Matcher root = Pattern.compile(
                        "\\s*+(?:<\\?.*?\\?>\\s*+|<!--.*?-->\\s*+|<!DOCTYPE[^\\[>]*+(?:\\[.*?])?\\s*>\\s*+){0,50}+<(?:[\\w.-]++:)?([\\w.-]++)",
                        Pattern.DOTALL)
                .matcher(decoded(start));
        return root.lookingAt() ? root.group(1) : "";
    }

    /**
     * The bytes decide between UTF-8 and UTF-16, since a declaration is often left as it was when a file is saved anew.
     */
    private static String decoded(byte[] bytes) {
        Charset charset = StandardCharsets.UTF_8;
        if (bytes.length > 1 && (bytes[0] == 0 || bytes[0] == (byte) 0xfe)) {
            charset = StandardCharsets.UTF_16BE;
        } else if (bytes.length > 1 && (bytes[1] == 0 || bytes[0] == (byte) 0xff)) {
            charset = StandardCharsets.UTF_16LE;
        } else {
            Matcher declared = Pattern.compile("<\\?xml[^>]*encoding=[\"']((?!(?i)utf)[A-Za-z][\\w-]*)")
                    .matcher(new String(bytes, 0, Math.min(200, bytes.length), StandardCharsets.ISO_8859_1));
            charset = declared.lookingAt() && Charset.isSupported(declared.group(1))
                    ? Charset.forName(declared.group(1))
                    : charset;
        }
        String text = new String(bytes, charset);
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == 0) {
            end--;
        }
        return text.substring(text.startsWith("\uFEFF") ? 1 : 0, end);
    }

    /** Empty for a run of text. */
    public String name() {
        return name;
    }

    public Optional<String> attribute(String localName) {
        return Optional.ofNullable(attributes.get(localName));
    }

    /** Its elements and the runs of text between them. */
    public List<Xml> content() {
        return Collections.unmodifiableList(content);
    }

    public List<Xml> children() {
        return content.stream().filter(child -> !child.name.isEmpty()).toList();
    }

    /** The elements at the end of a path of local names. */
    public List<Xml> all(String... path) {
        Stream<Xml> found = Stream.of(this);
        for (String step : path) {
            found = found.flatMap(parent -> parent.content.stream()).filter(child -> child.name.equals(step));
        }
        return found.toList();
    }

    /** Every element of that name under it, at any depth. */
    public Stream<Xml> descendants(String localName) {
        return content.stream()
                .flatMap(child -> child.name.equals(localName) ? Stream.of(child) : child.descendants(localName));
    }

    public Optional<Xml> find(String... path) {
        return all(path).stream().findFirst();
    }

    /** @throws UnreadableException if it has no such child */
    public Xml get(String localName) throws UnreadableException {
        return find(localName).orElseThrow(() -> wrong("has no " + localName));
    }

    /** All the text under it, as it is. */
    public String text() {
        return characters + content.stream().map(Xml::text).collect(Collectors.joining());
    }

    /** A child's text without the space around it; empty if there is no such child. */
    public String textOf(String... path) {
        return find(path).map(child -> child.text().strip()).orElse("");
    }

    /** An error about this element; {@code complaint} follows its name. */
    public UnreadableException wrong(String complaint) {
        return new UnreadableException(source + ", line " + line + ": " + name + " " + complaint + ".");
    }

    private static final class Builder extends DefaultHandler {
        private final Deque<Xml> open = new ArrayDeque<>();
        private final String source;
        private @Nullable Locator place;

        Builder(String source) {
            this.source = source;
            open.push(new Xml(source, "", 0, Map.of()));
        }

        @Override
        public void setDocumentLocator(Locator locator) {
            place = locator;
        }

        @Override
        public void startElement(String namespace, String localName, String qualified, Attributes given)
                throws SAXException {
            if (open.size() > DEEPEST) {
                throw new SAXParseException("elements are nested more than " + DEEPEST + " deep.", place);
            }
            Map<String, String> attributes = given.getLength() == 0
                    ? Map.of()
                    : IntStream.range(0, given.getLength())
                            .boxed()
                            .collect(Collectors.toMap(given::getLocalName, given::getValue, (first, later) -> first));
            Xml element = new Xml(source, localName, place == null ? 0 : place.getLineNumber(), attributes);
            open.getFirst().content.add(element);
            open.push(element);
        }

        @Override
        public void endElement(String namespace, String localName, String qualified) {
            open.pop();
        }

        @Override
        public void characters(char[] text, int start, int length) {
            List<Xml> content = open.getFirst().content;
            if (content.isEmpty() || !content.get(content.size() - 1).name.isEmpty()) {
                content.add(new Xml(source, "", 0, Map.of()));
            }
            content.get(content.size() - 1).characters.append(text, start, length);
        }
    }
}
