package org.stemscope.charts;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.StemFigures;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.media.Units;

/**
 * A whole file's waveforms and loudness as an image, for {@code analyze --png} and for reports. It needs no display.
 */
public final class AnalysisPicture {
    private static final int WIDTH = 1600;
    private static final int MARGIN = 16;
    private static final int HEADING = 220;
    private static final int RULER = 26;
    private static final int LANE = 52;
    private static final int GRAPH = 130;
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 14);

    private final MediaFile file;
    private final Analysis analysis;
    private final List<Stem> stems;
    private final ChartTheme theme;
    private final List<Row> rows = new ArrayList<>();

    private record Row(int height, List<String> heading, Drawing drawing) {}

    private interface Drawing {
        void draw(TimelineCharts charts, Graphics2D graphics, Rectangle area);
    }

    /** Empty until rows are added. The stems give the lanes their colours. */
    public AnalysisPicture(MediaFile file, Analysis analysis, List<Stem> stems, ChartTheme theme) {
        this.file = file;
        this.analysis = analysis;
        this.stems = stems;
        this.theme = theme;
    }

    /** Adds a lane for each channel. */
    public AnalysisPicture waveforms(List<ChannelRef> channels) {
        for (ChannelRef channel : channels) {
            Lane lane = new Lane(
                    analysis.waveform(channel), null, analysis.channel(channel).clips(), theme.of(channel, stems));
            lane(
                    List.of(
                            channel.id() + "  "
                                    + Objects.requireNonNullElse(
                                            channel.channel().label(), ""),
                            String.join(", ", analysis.labels(channel, stems))),
                    lane);
        }
        return this;
    }

    /** Adds any lane, under a heading of one or two lines. */
    public AnalysisPicture lane(List<String> heading, Lane lane) {
        rows.add(new Row(
                LANE, heading, (charts, graphics, area) -> charts.drawLane(graphics, area, lane, LaneScale.ROOT)));
        return this;
    }

    /** Adds a loudness graph for each stem that has any. */
    public AnalysisPicture loudness(@Nullable LoudnessTarget target) {
        stems.forEach(stem -> loudness(analysis.stem(stem), target));
        return this;
    }

    /** Marks a stretch of the row that was added last. A long one gets a line along its top, and no tint. */
    public AnalysisPicture mark(Range range, Color colour) {
        Row row = rows.remove(rows.size() - 1);
        double total = Math.max(1e-6, file.timeline().end().seconds());
        rows.add(new Row(row.height(), row.heading(), (charts, graphics, area) -> {
            row.drawing().draw(charts, graphics, area);
            int width = (int) Math.max(3, range.seconds() / total * area.width);
            int x = area.x + (int) Math.min(area.width - width, range.from().seconds() / total * area.width);
            graphics.setColor(ChartTheme.translucent(colour, width > area.width * 0.8 ? 0 : width < 6 ? 220 : 80));
            graphics.fillRect(x, area.y, width, area.height);
            graphics.setColor(colour);
            graphics.fillRect(x, area.y, width, 3);
        }));
        return this;
    }

    /** Adds a loudness graph of one of the stems, if it has any. */
    public AnalysisPicture loudness(StemFigures figures, @Nullable LoudnessTarget target) {
        Color colour = theme.stem(Math.max(0, stems.indexOf(figures.stem())));
        if (Double.isFinite(figures.loudness().integratedLufs())) {
            List<String> heading = List.of(
                    figures.stem().title(),
                    Units.decibels(figures.loudness().integratedLufs()) + " LUFS integrated",
                    Units.decibels(figures.truePeakDbtp()) + " dBTP",
                    "Short-term in colour,",
                    "momentary in grey");
            rows.add(new Row(
                    GRAPH,
                    heading,
                    (charts, graphics, area) ->
                            charts.drawLoudness(graphics, area, figures.loudness(), colour, target)));
        }
        return this;
    }

    /** 1600 pixels wide, and as high as its rows. */
    public BufferedImage draw() {
        return draw(WIDTH, 1);
    }

    /** So many points wide, with {@code scale} pixels to a point. */
    public BufferedImage draw(int points, int scale) {
        BufferedImage image = new BufferedImage(
                scale * points,
                scale
                        * (2 * MARGIN
                                + RULER
                                + rows.stream().mapToInt(Row::height).sum()),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setColor(theme.background());
        graphics.fillRect(0, 0, points, image.getHeight());
        TimelineCharts charts = new TimelineCharts(file, theme, FONT);
        int width = points - HEADING - MARGIN;
        charts.drawRuler(graphics, new Rectangle(HEADING, MARGIN, width, RULER));
        int y = MARGIN + RULER;
        for (Row row : rows) {
            row.drawing().draw(charts, graphics, new Rectangle(HEADING, y, width, row.height() - 3));
            Graphics2D heading = (Graphics2D) graphics.create(MARGIN, y, HEADING - MARGIN - 6, row.height());
            for (int line = 0; line < row.heading().size(); line++) {
                heading.setFont(line == 0 ? FONT.deriveFont(Font.BOLD) : FONT);
                heading.setColor(line == 0 ? theme.text() : theme.quiet());
                heading.drawString(row.heading().get(line), 0, 19 * (line + 1));
            }
            heading.dispose();
            y += row.height();
        }
        graphics.dispose();
        return image;
    }
}
