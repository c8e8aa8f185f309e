package org.stemscope.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.data.xy.AbstractXYDataset;
import org.jfree.data.xy.XYDataset;

/**
 * Draws {@link Columns} as one bar to a pixel, on a range of −1 to 1. The stock renderers build a shape for each item.
 */
final class EnvelopeRenderer extends AbstractXYItemRenderer {
    private final float[] rms;
    private final Color pale;

    /** @param rms for each column; empty to draw the peaks alone, in full colour */
    EnvelopeRenderer(float[] rms, Color pale) {
        this.rms = rms;
        this.pale = pale;
    }

    /** A waveform reduced to the lowest and highest value in each pixel column. */
    static final class Columns extends AbstractXYDataset {
        private final float[] extremes;
        private final double from;
        private final double step;

        Columns(float[] extremes, double from, double step) {
            this.extremes = extremes;
            this.from = from;
            this.step = step;
        }

        @Override
        public int getSeriesCount() {
            return 1;
        }

        @Override
        public String getSeriesKey(int series) {
            return "Waveform";
        }

        @Override
        public int getItemCount(int series) {
            return extremes.length / 2;
        }

        @Override
        public Number getX(int series, int item) {
            return from + item * step;
        }

        @Override
        public Number getY(int series, int item) {
            return extremes[2 * item + 1];
        }
    }

    /** All the peaks, then all the RMS: changing the paint costs more than a bar. */
    @Override
    public int getPassCount() {
        return rms.length > 0 ? 2 : 1;
    }

    @Override
    public XYItemRendererState initialise(
            Graphics2D graphics, Rectangle2D area, XYPlot plot, XYDataset dataset, PlotRenderingInfo info) {
        XYItemRendererState state = super.initialise(graphics, area, plot, dataset, info);
        // Every column is in view, and the first sets the paint.
        state.setProcessVisibleItemsOnly(false);
        return state;
    }

    @Override
    public void drawItem(
            Graphics2D graphics,
            XYItemRendererState state,
            Rectangle2D area,
            PlotRenderingInfo info,
            XYPlot plot,
            ValueAxis time,
            ValueAxis level,
            XYDataset dataset,
            int series,
            int item,
            CrosshairState crosshair,
            int pass) {
        float[] extremes = ((Columns) dataset).extremes;
        if (item == 0) {
            graphics.setPaint(pass == 0 && rms.length > 0 ? pale : getItemPaint(series, item));
        }
        if (!Float.isNaN(extremes[2 * item])) {
            double half = (area.getHeight() - 1) / 2;
            int top = (int) Math.round(area.getY() + half * (1 - extremes[2 * item + 1]));
            int bottom = (int) Math.round(area.getY() + half * (1 - extremes[2 * item]));
            if (pass == 1) {
                top = Math.max(top, (int) Math.round(area.getY() + half * (1 - rms[item])));
                bottom = Math.min(bottom, (int) Math.round(area.getY() + half * (1 + rms[item])));
            }
            graphics.fillRect((int) area.getX() + item, top, 1, bottom - top + 1);
        }
    }
}
