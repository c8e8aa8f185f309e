package org.stemscope.mxf.names;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stemscope.mxf.klv.Ul;

/**
 * Names for keys, properties and labels. The tables are made from SMPTE's registers when the module is built, and
 * {@code additions.tsv} holds what was registered after those were published.
 */
public final class Register {
    /**
     * A registered item.
     *
     * @param type of a property's value, in the notation that {@link ValueText} reads; otherwise empty
     */
    public record Entry(String name, String type) {}

    private static final class Common {
        static final Register TABLE = new Register("common.tsv", "additions.tsv");
    }

    private static final class Whole {
        static final Register TABLE = new Register("registers.tsv", "additions.tsv");
    }

    private final Map<Ul, Entry> entries = new HashMap<>();

    private Register(String... resources) {
        for (String resource : resources) {
            try (InputStream in = Objects.requireNonNull(Register.class.getResourceAsStream(resource), resource)) {
                for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
                    String[] cells = line.strip().split("\t");
                    if (cells.length > 1 && !line.startsWith("#")) {
                        entries.put(
                                Ul.parse(cells[0]).normalised(), new Entry(cells[1], cells.length > 2 ? cells[2] : ""));
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** The few hundred names that describing a file needs: codings, colour and AS-11. */
    public static Register common() {
        return Common.TABLE;
    }

    public static Register whole() {
        return Whole.TABLE;
    }

    public @Nullable Entry find(@Nullable Ul label) {
        return label == null ? null : entries.get(label.unswapped().normalised());
    }

    /** A label's name, or that of its nearest registered parent with the label after it, or else the label itself. */
    public String describe(Ul label) {
        Ul plain = label.unswapped();
        for (int dropped = 0; plain.isSmpte() && dropped <= 4; dropped++) {
            Entry entry = find(new Ul(plain.high(), plain.low() & (-1L << (8 * dropped))));
            if (entry != null) {
                return dropped == 0 ? entry.name() : entry.name() + " (" + plain + ")";
            }
        }
        return plain.isSmpte() ? plain.toString() : plain.asUuid();
    }
}
