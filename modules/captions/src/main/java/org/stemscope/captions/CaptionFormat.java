package org.stemscope.captions;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.export.spi.Choices;
import org.stemscope.export.spi.ExportFormat;
import org.stemscope.export.spi.Setting;
import org.stemscope.export.spi.Subject;
import org.stemscope.export.spi.TextFormat;
import org.stemscope.media.Media;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.media.Track;
import org.stemscope.media.Warning;
import org.stemscope.store.FileIdentity;

/** A caption service as a file of text. */
public abstract class CaptionFormat extends TextFormat {
    private static final String FIRST = "first";
    private static final Setting SERVICE = Setting.of("service", "Service")
            .choice(FIRST, "The first")
            .offer("CC1", "CC2", "CC3", "CC4", "S1", "S2")
            .orAny("a service such as CC1, S1, T801 or D1", text -> text.matches("(?i)(CC|S|T|D)\\d{1,3}"));

    /** The file last read and its state, since the window plans again on every change. */
    private static final AtomicReference<Map.@Nullable Entry<String, Captions>> LAST = new AtomicReference<>();

    private final CaptionText text;

    CaptionFormat(CaptionText text) {
        super(text.id(), text.id(), text.title());
        this.text = text;
    }

    @Override
    public List<Setting> settings(Subject subject) {
        return List.of(SERVICE);
    }

    @Override
    public Rendering render(MediaFile file, List<Track> tracks, Choices choices, Range range, Progress progress)
            throws IOException {
        Captions all = read(file, progress);
        Captions captions = new Captions(
                all.services().stream()
                        .filter(each -> tracks.isEmpty()
                                || tracks.stream().anyMatch(track -> track.id().equals(each.track())))
                        .toList(),
                all.faults(),
                all.notes());
        CaptionService service =
                captions.service(choices.is(SERVICE.key(), FIRST) ? null : choices.text(SERVICE.key()));
        List<Warning> warnings = new ArrayList<>(captions.faults());
        if (text != CaptionText.SCC) {
            warnings.add(Warning.of(
                    "styles-lost",
                    "Only the captions' text and times are kept, without colours, italics or exact places."));
        }
        if (service.cues().stream().anyMatch(cue -> cue.text().equals(TimedText.IMAGE))) {
            warnings.add(Warning.of(
                    "images-lost",
                    service.id() + " has subtitles that are pictures. Each is written as " + TimedText.IMAGE + "."));
        }
        return new Rendering(
                Stem.of(file.track(service.track())).named(service.id()),
                text.write(service, file.timeline(), range),
                List.of("captions", "--service", service.id(), "--format", id()),
                warnings);
    }

    private static Captions read(MediaFile file, Progress progress) throws IOException {
        String state = FileIdentity.ofState(file.path()) + file.tracks().hashCode();
        Map.Entry<String, Captions> last = LAST.get();
        if (last == null || !last.getKey().equals(state)) {
            try (MediaSource source = Media.open(file.path())) {
                last = Map.entry(state, Captions.read(source, progress));
            }
            LAST.set(last);
        }
        return last.getValue();
    }

    @ServiceProvider(service = ExportFormat.class, position = 610)
    public static final class Srt extends CaptionFormat {
        public Srt() {
            super(CaptionText.SRT);
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 620)
    public static final class Vtt extends CaptionFormat {
        public Vtt() {
            super(CaptionText.VTT);
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 630)
    public static final class Ttml extends CaptionFormat {
        public Ttml() {
            super(CaptionText.TTML);
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 640)
    public static final class Scc extends CaptionFormat {
        public Scc() {
            super(CaptionText.SCC);
        }
    }
}
