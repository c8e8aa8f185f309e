package org.stemscope.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.media.FileTraits;
import org.stemscope.media.Media;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.RequestException;
import org.stemscope.media.Units;
import org.stemscope.media.Warning;
import org.stemscope.mxf.explore.Field;
import org.stemscope.mxf.explore.Klv;
import org.stemscope.mxf.explore.MxfExplorer;
import org.stemscope.mxf.explore.PacketStream;
import org.stemscope.store.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists an MXF file's packets as it reads them, so that any number of them takes no more memory than one. */
@Command(name = "klv", description = "Lists the top-level KLV packets of an MXF file.")
@ServiceProvider(service = Subcommand.class)
public final class KlvCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "The MXF file.")
    private Path path = Path.of("");

    @Option(
            names = "--from",
            paramLabel = "OFFSET",
            description = "Start with the first packet at or after this byte; decimal, or hex after 0x.")
    private String from = "0";

    @Option(names = "--limit", paramLabel = "N", description = "List at most this many packets.")
    private long limit = Long.MAX_VALUE;

    @Option(names = "--fields", description = "Also decode each packet's fields.")
    private boolean fields;

    @Option(names = "--json", description = "Write JSON.")
    private boolean json;

    private final List<Warning> warnings = new ArrayList<>();

    @Override
    public int run(Terminal terminal) throws IOException {
        long offset = MxfExplorer.parseOffset(from);
        if (limit < 0) {
            throw new RequestException("--limit cannot be negative.");
        }
        try (MediaSource source = Media.open(path)) {
            MxfExplorer explorer =
                    MxfExplorer.of(source).orElseThrow(() -> new RequestException(withoutPackets(source.file())));
            Iterator<Klv> packets = packets(explorer, offset).iterator();
            if (json) {
                Iterable<Json> entries = () -> new Entries(packets, explorer);
                terminal.json(Json.document().put("packets", entries).put("warnings", warnings));
            } else {
                print(packets, explorer, terminal);
            }
        } catch (UncheckedIOException e) {
            throw new IOException(Objects.requireNonNull(e.getCause()).getMessage(), e);
        }
        return Exit.DONE;
    }

    private String withoutPackets(MediaFile file) {
        return file.tracks().stream()
                .flatMap(track -> Stream.ofNullable(track.storage().file()))
                .filter(part -> !part.equals(file.path()) && file.traits().has(FileTraits.Flag.COUNTED))
                .findFirst()
                .map(part ->
                        path + " is a playlist, whose packets are in its track files. Give one, such as " + part + ".")
                .orElse(path + " is not an MXF file, so it has no KLV packets.");
    }

    private Stream<Klv> packets(MxfExplorer explorer, long offset) throws IOException {
        PacketStream stream = explorer.packets(offset);
        return Stream.generate(() -> next(stream))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .filter(packet -> packet.offset() >= offset && note(packet, explorer.size()))
                .limit(limit);
    }

    private static Optional<Klv> next(PacketStream stream) {
        try {
            return Optional.ofNullable(stream.next());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Keeps a warning for damage and for a packet that is cut short, and says whether this is a packet. */
    private boolean note(Klv packet, long size) {
        boolean damage = packet.role() == Klv.Role.DAMAGE;
        if (damage) {
            String text =
                    Units.count(packet.length(), "byte") + " from byte " + packet.offset() + " are not KLV packets.";
            warnings.add(Warning.at(packet.offset(), "damage", text));
        } else if (packet.end() > size) {
            warnings.add(
                    Warning.at(size, "incomplete", "The file ends inside the packet at byte " + packet.offset() + "."));
        }
        return !damage;
    }

    private void print(Iterator<Klv> packets, MxfExplorer explorer, Terminal terminal) throws IOException {
        int width = Math.max("Offset".length(), Long.toString(explorer.size()).length());
        terminal.line(row(width, "Offset", "Length", "Key" + " ".repeat(32), "Name"));
        while (packets.hasNext()) {
            Klv packet = packets.next();
            terminal.line(row(
                    width,
                    Long.toString(packet.offset()),
                    Long.toString(packet.length()),
                    packet.key(),
                    packet.name()));
            // The first three lines say what the row just has.
            for (String line :
                    fields ? explorer.explain(packet).text().lines().skip(3).toList() : List.<String>of()) {
                terminal.line(" ".repeat(width) + line);
            }
        }
        terminal.out().flush();
        warnings.forEach(terminal::warn);
    }

    private static String row(int width, String offset, String length, String key, String name) {
        return " ".repeat(width - offset.length()) + offset + " ".repeat(2 + Math.max(0, width - length.length()))
                + length + "  " + key + "  " + name;
    }

    private static Json field(Field field) {
        Json entry = new Json()
                .put("name", field.name())
                .put("value", field.value())
                .put("offset", field.offset())
                .put("length", field.length());
        return field.parts().isEmpty()
                ? entry
                : entry.put(
                        "parts", field.parts().stream().map(KlvCommand::field).toList());
    }

    private final class Entries implements Iterator<Json> {
        private final Iterator<Klv> packets;
        private final MxfExplorer explorer;

        Entries(Iterator<Klv> packets, MxfExplorer explorer) {
            this.packets = packets;
            this.explorer = explorer;
        }

        @Override
        public boolean hasNext() {
            return packets.hasNext();
        }

        @Override
        public Json next() {
            Klv packet = packets.next();
            Json entry = new Json()
                    .put("offset", packet.offset())
                    .put("key", packet.key())
                    .put("length", packet.length())
                    .put("name", packet.name());
            try {
                return fields
                        ? entry.put(
                                "fields",
                                explorer.explain(packet).fields().stream()
                                        .map(KlvCommand::field)
                                        .toList())
                        : entry;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
