package org.stemscope.qc.checks;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.ChannelFigures;
import org.stemscope.audio.Span;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Layout;
import org.stemscope.media.Units;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Remedy;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/** Holds channels to being in use or silent, as the profile or the file's declared layout has them. */
@ServiceProvider(service = Check.class, position = 230)
public final class TrackUseCheck extends Check {
    private static final String CHANNELS = "[1-9]\\d{0,3}(-[1-9]\\d{0,3})?";
    private static final Setting.Choices SOUNDING =
            new Setting.Choices("sounding", "Channels that must have sound", CHANNELS, "1-2");
    private static final Setting.Choices SILENT =
            new Setting.Choices("silent", "Channels that must be silent", CHANNELS, "3-4");

    public TrackUseCheck() {
        super("track-use", "Track use", Severity.OFF, SOUNDING, SILENT);
    }

    @Override
    public void run(Inspection inspection) {
        List<ChannelRef> channels = inspection.file().channels();
        for (int number : numbers(inspection.values(SOUNDING))) {
            if (number > channels.size()) {
                inspection.report(Finding.of("Channel " + number + " must have sound, but the file has "
                        + Units.count(channels.size(), "channel") + "."));
            } else if (inspection.analysis().channel(channels.get(number - 1)).isSilent()) {
                report(inspection, channels.get(number - 1), "It must have sound, but is silent.", null);
            }
        }
        Set<Integer> silent = numbers(inspection.values(SILENT));
        boolean declared = inspection.file().declaredLayout() == Layout.R48_2A;
        for (int number = 1; number <= channels.size(); number++) {
            ChannelFigures figures = inspection.analysis().channel(channels.get(number - 1));
            if (!figures.isSilent() && (silent.contains(number) || (declared && number > 2))) {
                report(
                        inspection,
                        channels.get(number - 1),
                        "It must be silent" + (silent.contains(number) ? "" : " in " + Layout.R48_2A.title())
                                + ", but peaks at " + Units.decibels(figures.samplePeakDbfs()) + " dBFS.",
                        Remedy.of(
                                "Mute " + channels.get(number - 1),
                                "--mute",
                                channels.get(number - 1).id()));
            }
        }
    }

    private static void report(Inspection inspection, ChannelRef channel, String message, @Nullable Remedy remedy) {
        inspection.report(Finding.of(message)
                .mendedBy(remedy)
                .on(channel)
                .during(new Span(0, channel.track().samples())));
    }

    private static Set<Integer> numbers(List<String> ranges) {
        Set<Integer> numbers = new TreeSet<>();
        for (String range : ranges) {
            int[] ends = Stream.of(range.split("-"))
                    .mapToInt(Integer::parseInt)
                    .sorted()
                    .toArray();
            IntStream.rangeClosed(ends[0], ends[ends.length - 1]).forEach(numbers::add);
        }
        return numbers;
    }
}
