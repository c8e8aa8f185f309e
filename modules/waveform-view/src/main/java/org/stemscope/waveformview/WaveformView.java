package org.stemscope.waveformview;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.openide.util.NbPreferences;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.DocumentView;
import org.stemscope.workspace.Measurements;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Switches;

/** The Waveforms tab: overview, ruler, lanes, loudness and spectrogram, one above the other. */
@ServiceProvider(service = DocumentView.class, position = 100)
public final class WaveformView implements DocumentView {
    @Override
    public String title() {
        return "Waveforms";
    }

    @Override
    public boolean accepts(Document document) {
        return !document.file().channels().isEmpty();
    }

    @Override
    public JComponent create(Document document) {
        Viewport viewport = Viewport.of(document);
        Switches.remember(viewport.decibels, WaveformView.class, "decibels");
        Switches.remember(viewport.foldSilent, WaveformView.class, "foldSilent");
        Preferences stored = NbPreferences.forModule(WaveformView.class);
        viewport.laneHeight.set(Math.min(500, stored.getInt("laneHeight", 0)));
        viewport.laneHeight.watch(height -> stored.putInt("laneHeight", height));
        Switches.remember(viewport.loudness, WaveformView.class, "loudness");
        Switches.remember(viewport.spectrogram, WaveformView.class, "spectrogram");
        LanesStrip lanes = new LanesStrip(document);
        OverviewStrip overview = new OverviewStrip(document);
        overview.add(switches(viewport, overview.chart().x, overview.getPreferredSize().height));
        JPanel tab = new JPanel(new BorderLayout()) {
            @Override
            public boolean requestFocusInWindow() {
                return lanes.requestFocusInWindow();
            }
        };
        Switches.remember(viewport.thumbnails, WaveformView.class, "thumbnails");
        ThumbnailStrip thumbnails = new ThumbnailStrip(document);
        tab.add(column(overview, new RulerStrip(document), thumbnails, new CueStrip(document)), BorderLayout.NORTH);
        tab.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                thumbnails.fit(tab.getHeight());
            }
        });
        tab.add(lanes);
        tab.add(column(new LoudnessStrip(document), new SpectrogramStrip(document)), BorderLayout.SOUTH);

        Measurements measurements = document.measurements();
        Timer filling = new Timer(120, event -> Stream.of(lanes, overview).forEach(Strip::redraw));
        Runnable follow = () -> {
            if (measurements.result().get().isEmpty()
                    && measurements.problem().get().isEmpty()) {
                filling.start();
            } else {
                filling.stop();
            }
        };
        measurements.result().watch(result -> follow.run());
        Runnable unwatch = measurements.problem().watch(problem -> follow.run());
        document.onClose(unwatch);
        document.onClose(filling::stop);
        return tab;
    }

    private static JComponent column(Strip... strips) {
        Box column = Box.createVerticalBox();
        Stream.of(strips).forEach(column::add);
        return column;
    }

    private static JComponent switches(Viewport viewport, int width, int height) {
        JPanel row = new JPanel(new FlowLayout(FlowLayout.LEADING, 2, 2));
        row.add(Plain.toggle("dB", "Decibel scale", viewport.decibels));
        row.add(Plain.toggle("Loudness", "Show the loudness graph", viewport.loudness));
        row.add(Plain.toggle("Spectrum", "Show the spectrogram", viewport.spectrogram));
        row.add(Plain.toggle("Fold", "Fold silent lanes away", viewport.foldSilent));
        row.setBounds(0, 0, width, height);
        return row;
    }
}
