package org.stemscope.export.select;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemscope.export.ExportRequest;
import org.stemscope.media.RequestException;

/**
 * Gives the outputs of one batch names that every file system takes, and that differ from each other and the sources.
 */
public final class OutputNames {

    private static final Pattern FIELD = Pattern.compile("([_ .-]?)\\{([^{}]*)}");
    private static final Pattern FORBIDDEN = Pattern.compile("[<>:\"/\\\\|?*\\p{Cntrl}]");
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    /** Leaves room below the usual 255 for a number, the extension and a manifest's. */
    private static final int LONGEST_BYTES = 220;

    private final Set<String> taken = new HashSet<>();
    private final List<Path> sources = new ArrayList<>();

    /** These are never to be written to. */
    public void protect(Collection<Path> files) {
        sources.addAll(files);
    }

    /** Fills a template in. A field with no value takes the separator before it away with it. */
    public static String fill(String template, Map<String, String> fields) {
        return FIELD.matcher(template).replaceAll(field -> {
            String value = fields.get(field.group(2));
            if (value == null) {
                throw new RequestException("A name cannot hold {" + field.group(2) + "}. It can hold {"
                        + String.join("}, {", ExportRequest.NAME_FIELDS) + "}.");
            }
            return value.isEmpty() ? "" : Matcher.quoteReplacement(field.group(1) + value);
        });
    }

    /**
     * Reserves a name in a folder, numbering it if it is taken.
     *
     * @param insisted the user spelt it out, so a clash with a source is refused rather than numbered
     */
    public String reserve(Path folder, String wanted, String extension, boolean insisted) {
        String suffix = "." + extension;
        String base = safe(
                wanted.toLowerCase(Locale.ROOT).endsWith(suffix)
                        ? wanted.substring(0, wanted.length() - suffix.length())
                        : wanted);
        for (int number = 1; ; number++) {
            String name = base + (number == 1 ? "" : "_" + number) + suffix;
            Path path = folder.resolve(name).toAbsolutePath().normalize();
            if (isSource(path)) {
                if (insisted) {
                    throw new RequestException(
                            path + " is a source, and a source is never written to. Choose another name or folder.");
                }
                // Windows and macOS take names that differ only in case or composition for one.
            } else if (taken.add(
                    Normalizer.normalize(path.toString(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT))) {
                return name;
            }
        }
    }

    private boolean isSource(Path path) {
        return Files.exists(path) && sources.stream().anyMatch(source -> isSame(source, path));
    }

    private static boolean isSame(Path source, Path path) {
        try {
            return Files.isSameFile(source, path);
        } catch (IOException gone) {
            return false;
        }
    }

    public static String safe(String name) {
        String clean = FORBIDDEN.matcher(name).replaceAll("_").replaceAll("^[. ]+|[. ]+$", "");
        while (clean.getBytes(UTF_8).length > LONGEST_BYTES) {
            // The end tells stems apart, so the middle goes.
            int middle = clean.offsetByCodePoints(0, clean.codePointCount(0, clean.length()) / 2);
            clean = clean.substring(0, middle) + clean.substring(clean.offsetByCodePoints(middle, 1));
        }
        return clean.isEmpty() ? "export" : DEVICE.matcher(clean).matches() ? "_" + clean : clean;
    }
}
