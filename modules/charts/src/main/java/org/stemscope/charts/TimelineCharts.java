package org.stemscope.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;
import org.stemscope.audio.Clip;
import org.stemscope.audio.Decibels;
import org.stemscope.audio.Loudness;
import org.stemscope.media.MediaFile;

/**
 * Draws a ruler, waveform lanes and loudness graphs on one time axis. Each fills exactly the rectangle that it is
 * given, so that those of equal width line up. For one thread.
 */
public final class TimelineCharts {

    private final TimecodeAxis time;
    private final ChartTheme theme;
    private final Font font;
    private final XYPlot plot = new XYPlot();
    private final NumberAxis level = new NumberAxis();

    /** Starts out showing the whole file. */
    public TimelineCharts(MediaFile file, ChartTheme theme, Font font) {
        this.theme = theme;
        this.font = font;
        time = new TimecodeAxis(
                file.timeline(),
                file.channels().stream()
                        .mapToInt(channel -> channel.track().sampleRate())
                        .findFirst()
                        .orElse(48_000));
        time.setTickLabelFont(font);
        time.setTickLabelPaint(theme.quiet());
        time.setTickLabelInsets(new RectangleInsets(2, 0, 2, 0));
        time.setTickMarkPaint(theme.quiet());
        time.setTickMarkOutsideLength(font.getSize2D());
        time.setAxisLineVisible(false);
        time.setVisible(false);
        level.setAutoRange(false);
        level.setVisible(false);
        plot.setDomainAxis(time);
        plot.setRangeAxis(level);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.setBackgroundPaint(theme.lane());
        show(0, file.timeline().end().seconds());
    }

    /** Sets the stretch that is drawn, in seconds from the start. */
    public void show(double from, double to) {
        time.setRange(from, Math.max(to, from + 1e-6));
    }

    public void drawRuler(Graphics2D graphics, Rectangle area) {
        time.setVisible(true);
        time.draw(graphics, area.getMaxY(), area, area, RectangleEdge.TOP, null);
        time.setVisible(false);
    }

    /** Single samples are drawn where the lane has an excerpt of them and they lie more than a pixel apart. */
    public void drawLane(Graphics2D graphics, Rectangle area, Lane lane, boolean decibels) {
        drawLane(graphics, area, lane, decibels ? LaneScale.DECIBELS : LaneScale.LINEAR);
    }

    /** The RMS in full colour inside a paler peak, over marks at −6 and −18 dBFS where there is room for them. */
    public void drawLane(Graphics2D graphics, Rectangle area, Lane lane, LaneScale scale) {
        int rate = lane.waveform().sampleRate();
        double first = time.getLowerBound() * rate;
        double perPixel = time.getRange().getLength() * rate / Math.max(1, area.width);
        Excerpt excerpt = lane.excerpt();
        level.setRange(-1, 1);
        boolean single = excerpt != null && perPixel < 1 && excerpt.covers((long) first, (long) first + 1);
        if (excerpt != null && single) {
            double[][] points = new double[2][(int) (perPixel * area.width) + 3];
            for (int i = 0; i < points[0].length; i++) {
                points[0][i] = (Math.floor(first) + i) / rate;
                points[1][i] = scale.of(excerpt.at((long) first + i));
            }
            DefaultXYDataset samples = new DefaultXYDataset();
            samples.addSeries("Samples", points);
            XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, perPixel < 0.125);
            lines.setSeriesShape(0, new Rectangle2D.Double(-1.5, -1.5, 3, 3));
            lines.setSeriesStroke(0, new BasicStroke(1));
            plot.setRenderer(lines);
            plot.setDataset(samples);
            plot.addRangeMarker(new ValueMarker(0, theme.grid(), new BasicStroke(1)), Layer.BACKGROUND);
        } else {
            float[] rms = new float[perPixel < lane.waveform().resolution() / 2 ? 0 : Math.max(0, area.width)];
            for (int x = 0; x < rms.length; x++) {
                rms[x] = (float) scale.of(lane.waveform()
                        .rms((long) (first + x * perPixel), (long) (first + (x + 1) * perPixel) + 1));
            }
            plot.setRenderer(new EnvelopeRenderer(rms, theme.paler(lane.colour())));
            plot.setDataset(new EnvelopeRenderer.Columns(
                    columns(lane, first, perPixel, area.width, scale), time.getLowerBound(), perPixel / rate));
        }
        if (area.height >= 2 * font.getSize()) {
            for (int dbfs : new int[] {-6, -18}) {
                double height = scale.of(Decibels.toAmplitude(dbfs));
                ValueMarker upper = new ValueMarker(height, theme.grid(), new BasicStroke(1));
                upper.setLabel(
                        area.height >= 6 * font.getSize() || (dbfs == -18 && area.height >= 3 * font.getSize())
                                ? "−" + -dbfs
                                : null);
                upper.setLabelFont(font.deriveFont(font.getSize2D() - 2));
                upper.setLabelPaint(theme.quiet());
                upper.setLabelBackgroundColor(theme.lane());
                upper.setLabelAnchor(RectangleAnchor.RIGHT);
                upper.setLabelTextAnchor(TextAnchor.CENTER_RIGHT);
                plot.addRangeMarker(upper, Layer.BACKGROUND);
                plot.addRangeMarker(new ValueMarker(-height, theme.grid(), new BasicStroke(1)), Layer.BACKGROUND);
            }
        }
        plot.getRenderer().setSeriesPaint(0, lane.colour());
        draw(graphics, area, false);
        drawClips(graphics, area, lane.clips(), first, perPixel);
    }

    /** Short-term loudness over a fainter momentary. Where a pixel spans several points, it shows their highest. */
    public void drawLoudness(
            Graphics2D graphics, Rectangle area, Loudness loudness, Color colour, @Nullable LoudnessTarget target) {
        int first = Math.max(0, (int) (time.getLowerBound() * Loudness.STEPS_PER_SECOND));
        int count = Math.max(
                0, (int) Math.min(loudness.steps(), time.getUpperBound() * Loudness.STEPS_PER_SECOND + 2) - first);
        int stride = count / Math.max(1, area.width) + 1;
        double[][] shortTerm = new double[2][(count + stride - 1) / stride];
        double[][] momentary = {shortTerm[0], new double[shortTerm[0].length]};
        for (int i = 0; i < shortTerm[0].length; i++) {
            int step = first + i * stride;
            shortTerm[0][i] = (double) step / Loudness.STEPS_PER_SECOND;
            shortTerm[1][i] = Math.max(-70, loudness.shortTermLufs(step, step + stride));
            momentary[1][i] = Math.max(-70, loudness.momentaryLufs(step, step + stride));
        }
        DefaultXYDataset curves = new DefaultXYDataset();
        curves.addSeries("Short-term", shortTerm);
        curves.addSeries("Momentary", momentary);
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
        lines.setDrawSeriesLineAsPath(true);
        lines.setSeriesPaint(0, colour);
        lines.setSeriesStroke(0, new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        lines.setSeriesPaint(1, ChartTheme.translucent(theme.quiet(), 170));
        lines.setSeriesStroke(1, new BasicStroke(1, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        plot.setRenderer(lines);
        plot.setDataset(curves);
        level.setRange(-50, loudness.maxMomentaryLufs() > -7 ? loudness.maxMomentaryLufs() + 3 : -4);
        if (target != null) {
            IntervalMarker band = new IntervalMarker(
                    target.lufs() - target.toleranceLu(),
                    target.lufs() + target.toleranceLu(),
                    ChartTheme.translucent(theme.stem(4), 90));
            band.setOutlinePaint(null);
            plot.addRangeMarker(band, Layer.BACKGROUND);
        }
        for (int lufs = -10; lufs >= -40; lufs -= 10) {
            ValueMarker line = new ValueMarker(lufs, theme.grid(), new BasicStroke(1));
            line.setLabel(area.height > font.getSize() * 5 ? "−" + -lufs : null);
            line.setLabelFont(font);
            line.setLabelPaint(theme.quiet());
            line.setLabelBackgroundColor(theme.lane());
            line.setLabelAnchor(RectangleAnchor.LEFT);
            line.setLabelTextAnchor(TextAnchor.CENTER_LEFT);
            plot.addRangeMarker(line, Layer.BACKGROUND);
        }
        draw(graphics, area, true);
    }

    private void draw(Graphics2D graphics, Rectangle area, boolean smooth) {
        Graphics2D own = (Graphics2D) graphics.create();
        own.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                smooth ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
        plot.draw(own, new Rectangle2D.Double(area.x, area.y, area.width, area.height), null, null, null);
        own.dispose();
        plot.clearRangeMarkers();
    }

    private static float[] columns(Lane lane, double first, double perPixel, int width, LaneScale scale) {
        float[] extremes = new float[2 * Math.max(0, width)];
        Excerpt excerpt = lane.excerpt();
        for (int x = 0; x < width; x++) {
            long from = (long) (first + x * perPixel);
            // One sample into the next column, so that neighbours touch.
            long to = (long) (first + (x + 1) * perPixel) + 1;
            if (excerpt != null && perPixel < lane.waveform().resolution() && excerpt.covers(from, to)) {
                excerpt.extremes(from, to, extremes, 2 * x);
            } else {
                lane.waveform().extremes(from, to, extremes, 2 * x);
            }
        }
        for (int i = 0; i < extremes.length; i++) {
            extremes[i] = (float) scale.of(extremes[i]);
        }
        return extremes;
    }

    private void drawClips(Graphics2D graphics, Rectangle area, List<Clip> clips, double first, double perPixel) {
        graphics.setColor(theme.fault());
        int drawnTo = -1;
        for (Clip clip : clips) {
            int from = (int) Math.max(0, (clip.span().from() - first) / perPixel);
            int to = (int) Math.min(area.width, Math.ceil((clip.span().to() - first) / perPixel));
            if (to > from && to > drawnTo) {
                int width = Math.min(area.width - from, Math.max(2, to - from));
                graphics.fillRect(area.x + from, area.y, width, 3);
                graphics.fillRect(area.x + from, area.y + area.height - 3, width, 3);
                drawnTo = to;
            }
        }
    }
}
