package org.stemscope.waveformview;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.stemscope.audio.ChannelFigures;
import org.stemscope.audio.Loudness;
import org.stemscope.audio.StemFigures;
import org.stemscope.identify.DialogueLoudness;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Units;

/** Measurements as table cells. */
final class Figures {
    private Figures() {}

    /** A dash for a figure that does not exist. */
    static String level(double value) {
        return Double.isNaN(value) ? "–" : Units.decibels(value);
    }

    static String signed(double value) {
        return Double.isNaN(value)
                ? "–"
                : String.format(Locale.ROOT, "%+.2f", Math.round(value * 100) / 100.0)
                        .replace('-', '−');
    }

    static List<String> ofStem(StemFigures figures, Optional<DialogueLoudness> dialogue, String labels) {
        Loudness loudness = figures.loudness();
        return List.of(
                figures.stem().title(),
                figures.stem().spec(),
                level(loudness.integratedLufs()),
                level(loudness.rangeLu()),
                level(loudness.maxMomentaryLufs()),
                level(loudness.maxShortTermLufs()),
                level(figures.truePeakDbtp()),
                signed(figures.correlation()),
                dialogue.map(found -> level(found.lufs()) + " (" + Math.round(found.share() * 100) + "%)")
                        .orElse("–"),
                labels);
    }

    static List<String> ofChannel(ChannelRef channel, ChannelFigures figures, String labels) {
        if (figures.nonPcm() != null) {
            return List.of(channel.id(), "–", "–", "–", "–", "–", labels);
        }
        boolean hasDepth = channel.track().headroomBits() == 0;
        return List.of(
                channel.id(),
                level(figures.samplePeakDbfs()),
                level(figures.truePeakDbtp()),
                level(figures.rmsDbfs()),
                signed(figures.dcOffset() * 100),
                hasDepth ? Integer.toString(figures.bitsInUse()) : "–",
                labels);
    }
}
