package org.stemscope.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.identify.Identifier;
import org.stemscope.identify.KnownStem;
import org.stemscope.identify.Role;
import org.stemscope.identify.StemJson;
import org.stemscope.media.Media;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.store.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code stemscope identify}. */
@ServiceProvider(service = Subcommand.class)
@Command(
        name = "identify",
        description = "Work out from the sound which channels belong together, in what order and role.")
public final class IdentifyCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "The file to listen to.")
    private Path path = Path.of("");

    @Option(names = "--no-cache", description = "Neither read nor write the cache of measurements.")
    private boolean noCache;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public int run(Terminal terminal) throws IOException {
        try (MediaSource source = Media.open(path)) {
            MediaFile file = source.file();
            if (file.channels().isEmpty()) {
                file.audioTracks().forEach(track -> Stem.of(track).sampleRate());
                throw new RequestException(file.name() + " has no audio to identify.");
            }
            List<KnownStem> stems = new Identifier(source)
                    .cached(!noCache)
                    .identify(Progress.NONE)
                    .stems();
            if (json) {
                terminal.json(Json.document()
                        .put("stems", stems.stream().map(StemJson::write).toList())
                        .put("warnings", file.warnings()));
            } else {
                file.warnings().forEach(terminal::warn);
                for (KnownStem stem : stems) {
                    print(stem, terminal);
                }
            }
        }
        return Exit.DONE;
    }

    private static void print(KnownStem known, Terminal terminal) throws IOException {
        Role role = known.role();
        terminal.line(known.stem().spec() + ": " + known.kind().word()
                + (role == null ? "" : " " + role.word().replace('-', ' ')) + " ("
                + known.origin().word() + (known.sure() ? "" : ", not sure") + ")");
        for (String reason : known.reasons()) {
            terminal.line("  " + reason);
        }
    }
}
