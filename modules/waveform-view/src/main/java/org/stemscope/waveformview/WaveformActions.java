package org.stemscope.waveformview;

import java.util.Set;
import javax.swing.Action;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.stemscope.media.Range;
import org.stemscope.workspace.DocumentAction;

/** The menu entries and keys of the waveform tab. */
public final class WaveformActions {
    private WaveformActions() {}

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.waveformview.ZoomIn")
    @ActionRegistration(displayName = "Zoom In", lazy = false)
    @ActionReference(path = "Menu/View/Zoom", position = 1000)
    public static Action zoomIn() {
        return DocumentAction.of("Zoom In", document -> Viewport.of(document).zoom(0.5), "typed +", "typed =");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.waveformview.ZoomOut")
    @ActionRegistration(displayName = "Zoom Out", lazy = false)
    @ActionReference(path = "Menu/View/Zoom", position = 1010)
    public static Action zoomOut() {
        return DocumentAction.of("Zoom Out", document -> Viewport.of(document).zoom(2), "typed -");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.waveformview.ZoomAll")
    @ActionRegistration(displayName = "Whole Programme", lazy = false)
    @ActionReference(path = "Menu/View/Zoom", position = 1020)
    public static Action zoomAll() {
        return DocumentAction.of(
                "Whole Programme", document -> Viewport.of(document).show(0, Double.MAX_VALUE), "shift Z");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.waveformview.ZoomRange")
    @ActionRegistration(displayName = "Zoom to In and Out", lazy = false)
    @ActionReference(path = "Menu/View/Zoom", position = 1030)
    public static Action zoomRange() {
        return DocumentAction.of(
                "Zoom to In and Out",
                document -> {
                    Range range =
                            document.range().get().orElse(document.timeline().whole());
                    Viewport.of(document).show(range.from().seconds() - range.seconds() / 20, range.seconds() * 1.1);
                },
                "Z");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.waveformview.Earlier")
    @ActionRegistration(displayName = "Scroll Earlier", lazy = false)
    @ActionReference(path = "Menu/View/Zoom", position = 1040)
    public static Action earlier() {
        return DocumentAction.of(
                "Scroll Earlier", document -> Viewport.of(document).scroll(-0.8), "PAGE_UP");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.waveformview.Later")
    @ActionRegistration(displayName = "Scroll Later", lazy = false)
    @ActionReference(path = "Menu/View/Zoom", position = 1050)
    public static Action later() {
        return DocumentAction.of(
                "Scroll Later", document -> Viewport.of(document).scroll(0.8), "PAGE_DOWN");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.waveformview.Decibels")
    @ActionRegistration(displayName = "Decibel Scale", lazy = false)
    @ActionReference(path = "Menu/View/Lanes", position = 1070)
    public static Action decibels() {
        return DocumentAction.switching("Decibel Scale", document -> Viewport.of(document).decibels, "D");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.waveformview.Loudness")
    @ActionRegistration(displayName = "Loudness Graph", lazy = false)
    @ActionReference(path = "Menu/View/Lanes", position = 1075)
    public static Action loudness() {
        return DocumentAction.switching("Loudness Graph", document -> Viewport.of(document).loudness, "G");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.waveformview.Spectrogram")
    @ActionRegistration(displayName = "Spectrogram", lazy = false)
    @ActionReference(path = "Menu/View/Lanes", position = 1080)
    public static Action spectrogram() {
        return DocumentAction.switching("Spectrogram", document -> Viewport.of(document).spectrogram, "shift G");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.waveformview.Thumbnails")
    @ActionRegistration(displayName = "Thumbnails", lazy = false)
    @ActionReference(path = "Menu/View/Lanes", position = 1082)
    public static Action thumbnails() {
        return DocumentAction.switching("Thumbnails", document -> Viewport.of(document).thumbnails);
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.waveformview.Fold")
    @ActionRegistration(displayName = "Fold Silent Lanes", lazy = false)
    @ActionReference(path = "Menu/View/Lanes", position = 1084)
    public static Action fold() {
        return DocumentAction.switching("Fold Silent Lanes", document -> Viewport.of(document).foldSilent, "shift H");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.waveformview.Fit")
    @ActionRegistration(displayName = "Fit Lanes to the Window", lazy = false)
    @ActionReference(path = "Menu/View/Lanes", position = 1086)
    public static Action fit() {
        return DocumentAction.of(
                "Fit Lanes to the Window",
                document -> Viewport.of(document).laneHeight.set(0),
                "H");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.waveformview.Measure")
    @ActionRegistration(displayName = "Measure Again", lazy = false)
    @ActionReference(path = "Menu/Tools", position = 75)
    public static Action measure() {
        return DocumentAction.of(
                "Measure Again", document -> document.measurements().start(), "shift F5");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.waveformview.Solo")
    @ActionRegistration(displayName = "Solo", lazy = false)
    @ActionReference(path = "Menu/Transport", position = 3000, separatorBefore = 2950)
    public static Action solo() {
        return DocumentAction.of(
                "Solo",
                document -> Viewport.toggle(
                        document.solo(), Viewport.of(document).chosen.get()),
                "S");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.waveformview.Mute")
    @ActionRegistration(displayName = "Mute", lazy = false)
    @ActionReference(path = "Menu/Transport", position = 3100)
    public static Action mute() {
        return DocumentAction.of(
                "Mute",
                document -> Viewport.toggle(
                        document.mute(), Viewport.of(document).chosen.get()),
                "M");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.waveformview.ClearSolo")
    @ActionRegistration(displayName = "Clear Solo and Mute", lazy = false)
    @ActionReference(path = "Menu/Transport", position = 3200)
    public static Action clearSolo() {
        return DocumentAction.of(
                "Clear Solo and Mute",
                document -> {
                    document.solo().set(Set.of());
                    document.mute().set(Set.of());
                },
                "shift S");
    }
}
