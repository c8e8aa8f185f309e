package org.stemscope.ffmpeg.decode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.ffmpeg.container.Truncation;
import org.stemscope.media.MediaSource;
import org.stemscope.media.UnreadableException;
import org.stemscope.media.Warning;
import org.stemscope.media.spi.MediaReader;

/** Opens every container other than MXF, still images included. */
@ServiceProvider(service = MediaReader.class, position = 1000)
public final class FfmpegReader implements MediaReader {

    @Override
    public Optional<MediaSource> open(Path file) throws IOException {
        Natives.load();
        try (Demuxer demuxer = Demuxer.open(file)) {
            Description description = new Description(file, demuxer);
            return description.file().map(media -> new FfmpegSource(media, description.surveys()));
        } catch (Demuxer.Unrecognised e) {
            Optional<Warning> cut = Truncation.of(file);
            if (cut.isPresent()) {
                throw new UnreadableException(
                        cut.get().message() + " What is there cannot be read without the rest.", e);
            }
            return Optional.empty();
        }
    }
}
