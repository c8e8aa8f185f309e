package org.stemscope.qc.spi;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.Waveform;
import org.stemscope.identify.Identification;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;

/** What a check is given of one file, and where it reports. Stemscope implements it, and may add methods. */
public interface Inspection {
    MediaSource source();

    default MediaFile file() {
        return source().file();
    }

    /** The one pass over every channel, which all checks share. */
    Analysis analysis();

    /** The stems to be checked, the main programme first. */
    List<Programme> programmes();

    /** The channels of the programmes, each once, but for those that carry data. */
    List<ChannelRef> soundChannels();

    /** What the sound says of the file's channels, and how its stems are made from each other. */
    default Identification heard() {
        return Identification.unheard(file());
    }

    /** States, in a few words each, the limit and what was measured, for the check's row on a report's first page. */
    default void measured(String limit, String value) {}

    /** How much the profile makes of this check's findings. */
    default Severity severity() {
        return Severity.ERROR;
    }

    /** The stems that the user says add up to a mix. */
    Optional<StemSum> stemSum();

    /** The profile's value. NaN means no limit, and so compares false with anything. */
    double value(Setting.Limit setting);

    List<String> values(Setting.Choices setting);

    /** Long work calls it now and then, which is also where it is cancelled. */
    Progress progress();

    /** Work that several checks need: done for the first that asks, and kept under its type for this file. */
    <T> T shared(Class<T> type, Callable<T> work) throws IOException;

    void report(Finding finding);

    /** Whether so many findings are in that more would not be listed. A check may stop looking. */
    boolean isFull();

    /** Adds a sentence to the report that is no finding: what was assumed, or measured and found right. */
    void remark(String sentence);

    /** Adds a waveform under the file's own, in the window and in the report. */
    void show(String title, Waveform waveform);
}
