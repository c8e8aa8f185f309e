package org.stemscope.identify;

import java.io.IOException;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.media.Media;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.Stem;
import org.stemscope.media.spi.StemFinder;

/** Answers {@code --layout heard}. */
@ServiceProvider(service = StemFinder.class)
public final class HeardLayout implements StemFinder {
    @Override
    public List<Stem> heard(MediaFile file) throws IOException {
        try (MediaSource source = Media.reopen(file)) {
            return new Identifier(source)
                    .identify(Progress.NONE).stems().stream()
                            .map(known -> Stem.parse(known.stem().spec(), file)
                                    .named(known.stem().name()))
                            .toList();
        }
    }
}
