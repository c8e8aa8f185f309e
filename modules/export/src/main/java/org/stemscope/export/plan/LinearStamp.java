package org.stemscope.export.plan;

import java.io.IOException;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.openide.util.Lookup;
import org.stemscope.export.spi.Choices;
import org.stemscope.export.spi.Setting;
import org.stemscope.media.Carried;
import org.stemscope.media.Media;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Position;
import org.stemscope.media.RequestException;
import org.stemscope.media.Timecode;
import org.stemscope.media.spi.CarriedFinder;

/**
 * The start of an export as linear timecode on one of the source's channels has it.
 *
 * @param sinceMidnight of the first sample
 */
record LinearStamp(Timecode start, Position sinceMidnight) {
    static final Setting SETTING = Setting.of("stamp", "Timecode from")
            .choice("file", "The file")
            .choice("LTC1", "LTC1, on a channel")
            .orAny("linear timecode such as LTC1", text -> text.matches("(?i)LTC\\d{1,3}"));

    /** Empty unless the choices ask for it. */
    static Optional<LinearStamp> of(MediaFile file, Choices choices, Position from) throws IOException {
        String id = choices.text(SETTING.key());
        if (!Carried.isNamedIn(List.of(id))) {
            return Optional.empty();
        }
        Carried code = file.traits().carried().stream()
                .filter(each -> each.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new RequestException(file.name() + " has no " + id
                        + ". stemscope inspect --scan lists the linear timecode on its channels."));
        Timecode first = Objects.requireNonNull(code.start());
        try (MediaSource source = Media.open(file.path())) {
            Position time = Objects.requireNonNull(Lookup.getDefault().lookup(CarriedFinder.class))
                    .timeOfDay(source, code, from);
            // The frame that covers most of the export's first.
            long frame = time.rate()
                    .convert(
                            time.count(),
                            first.rate(),
                            file.videoTracks().isEmpty() ? RoundingMode.FLOOR : RoundingMode.HALF_UP);
            return Optional.of(new LinearStamp(new Timecode(frame, first.rate(), first.dropFrame()), time));
        }
    }
}
