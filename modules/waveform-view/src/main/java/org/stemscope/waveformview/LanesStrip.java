package org.stemscope.waveformview;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JScrollBar;
import org.jspecify.annotations.Nullable;
import org.stemscope.audio.ChannelFigures;
import org.stemscope.audio.Clip;
import org.stemscope.charts.ChartTheme;
import org.stemscope.charts.Excerpt;
import org.stemscope.charts.Lane;
import org.stemscope.identify.Kind;
import org.stemscope.identify.KnownStem;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Stem;
import org.stemscope.workspace.DerivedLane;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Mark;
import org.stemscope.workspace.Palette;
import org.stemscope.workspace.Plain;

/**
 * A lane for each channel under its stem's heading, with its name, solo and mute, and the findings that belong to it.
 */
final class LanesStrip extends Strip {
    /** In pixels. */
    final JScrollBar scrollBar = Plain.named(new JScrollBar(), "Scroll the lanes");

    private final Excerpts excerpts;
    private LaneRows layout = new LaneRows(List.of(), channel -> false, 0, 1, 1, 0);

    LanesStrip(Document document) {
        super(document, "Waveform lanes");
        excerpts = new Excerpts(document, this::redraw);
        add(scrollBar);
        scrollBar.addAdjustmentListener(event -> redraw());
        redrawOn(
                viewport.decibels,
                viewport.chosen,
                document.solo(),
                document.mute(),
                document.marks(),
                document.stems(),
                document.derivedLanes(),
                document.measurements().problem());
        Stream.of(document.stemList().all(), document.measurements().result(), viewport.foldSilent, viewport.laneHeight)
                .forEach(value -> value.watch(changed -> {
                    doLayout();
                    redraw();
                }));
        document.derivedLanes().watch(lanes -> {
            doLayout();
            scrollBar.setValue(lanes.isEmpty() ? 0 : Integer.MAX_VALUE);
        });
        viewport.chosen.watch(chosen -> layout.rows.stream()
                .filter(row -> chosen.get(0).equals(row.channel()))
                .findFirst()
                .ifPresent(row -> scrollBar.setValue(Math.min(
                        row.top() - unit - 2,
                        Math.max(scrollBar.getValue(), row.top() + row.height() - getHeight())))));
        new LaneGestures(this).install();
    }

    @Override
    public void doLayout() {
        scrollBar.setBounds(chart().x + chart().width, 0, unit * 3 / 4, getHeight());
        layout = new LaneRows(
                document.stemList().all().get(),
                this::isFolded,
                document.derivedLanes().get().size(),
                unit,
                getHeight(),
                viewport.laneHeight.get());
        int all = layout.height;
        scrollBar.setValues(
                Math.max(0, Math.min(scrollBar.getValue(), all - getHeight())), Math.min(all, getHeight()), 0, all);
        scrollBar.setBlockIncrement(getHeight());
        scrollBar.setVisible(all > getHeight());
    }

    @Override
    void wheel(MouseWheelEvent event) {
        if (event.isControlDown()) {
            viewport.laneHeight.set(
                    Math.min(unit * 20, layout.laneHeight - (int) (event.getPreciseWheelRotation() * unit / 2)));
        } else if (event.getX() < chart().x || event.isAltDown()) {
            scrollBar.setValue(scrollBar.getValue() + (int) (event.getPreciseWheelRotation() * layout.laneHeight));
        } else {
            super.wheel(event);
        }
    }

    LaneRows rows() {
        return layout;
    }

    Optional<LaneRows.Row> rowAt(int y) {
        return layout.at(y + scrollBar.getValue());
    }

    int top(LaneRows.Row row) {
        return row.top() - scrollBar.getValue();
    }

    /** The solo (0) or mute (1) button of a row. */
    Rectangle button(LaneRows.Row row, int which) {
        return new Rectangle(
                chart().x - (2 - which) * (unit + 2) - 2, top(row) + (row.height() - 1 - unit) / 2, unit, unit);
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        return rowAt(event.getY())
                .map(row -> tip(row, event.getPoint()))
                .map(Plain::tooltip)
                .orElse(null);
    }

    private @Nullable String tip(LaneRows.Row row, Point point) {
        ChannelRef channel = row.channel();
        if (button(row, 0).contains(point) || button(row, 1).contains(point)) {
            return button(row, 0).contains(point) ? "Solo (S)" : "Mute (M)";
        }
        if (channel == null) {
            return row.stem() == null ? null : row.stem().explanation() + " A double click renames it.";
        }
        if (point.x < chart().x) {
            return channel.id() + ": " + channel.track().summary() + " " + labels(channel);
        }
        return marks(channel)
                .filter(mark -> point.x > x(mark.range().from().seconds()) - 4
                        && point.x < x(mark.range().to().seconds()) + 4)
                .map(Mark::text)
                .reduce((wider, later) -> later)
                .orElse(null);
    }

    @Override
    void draw(Graphics2D graphics, Rectangle chart) {
        List<LaneRows.Row> visible = layout.rows.stream()
                .filter(row -> top(row) + row.height() > 0 && top(row) < getHeight())
                .toList();
        Map<ChannelRef, Excerpt> fine = excerpts.of(
                visible.stream()
                        .flatMap(row -> Stream.ofNullable(row.channel()))
                        .distinct()
                        .toList(),
                shown(),
                chart.width);
        for (LaneRows.Row row : visible) {
            Rectangle area = new Rectangle(chart.x, top(row), chart.width, row.height() - 1);
            KnownStem stem = row.stem();
            ChannelRef channel = row.channel();
            if (stem == null) {
                DerivedLane lane = document.derivedLanes().get().get(row.index());
                text(
                        graphics,
                        lane.title(),
                        theme.text(),
                        new Rectangle(unit / 2, area.y, chart.x - unit, area.height));
                charts.drawLane(
                        graphics, area, new Lane(lane.waveform(), null, List.of(), theme.fault()), viewport.scale());
                continue;
            }
            int place = document.stems().get().indexOf(stem.stem());
            Color colour = place < 0 || stem.kind() == Kind.SILENT ? theme.quiet() : theme.stem(place);
            if (channel == null) {
                drawHeading(graphics, area, stem, colour);
            } else {
                drawChannel(graphics, area, channel, stem.placeOf(row.index()), colour, fine.get(channel));
            }
            graphics.setColor(colour);
            graphics.fillRect(0, area.y, 3, row.height());
            drawButton(
                    graphics,
                    button(row, 0),
                    "S",
                    document.solo().get().containsAll(row.channels()) ? Palette.warning() : null);
            drawButton(
                    graphics,
                    button(row, 1),
                    "M",
                    document.mute().get().containsAll(row.channels()) ? Palette.error() : null);
        }
        document.measurements()
                .problem()
                .get()
                .ifPresent(problem -> text(
                        graphics,
                        problem + " Tools ▸ Measure Again tries once more.",
                        Palette.warning(),
                        new Rectangle(chart.x + unit, unit + 2, chart.width - 2 * unit, layout.laneHeight)));
    }

    private void drawHeading(Graphics2D graphics, Rectangle area, KnownStem stem, Color colour) {
        graphics.setColor(ChartTheme.translucent(colour, 36));
        graphics.fillRect(0, area.y, area.x + area.width, area.height);
        graphics.setFont(getFont().deriveFont(Font.BOLD));
        text(graphics, stem.caption(), theme.text(), new Rectangle(unit / 2, area.y, area.x - 3 * unit, area.height));
        graphics.setFont(getFont());
        List<ChannelRef> folded =
                stem.channels().stream().filter(this::isFolded).toList();
        String note = folded.isEmpty()
                ? ""
                : "Silent, and folded away: " + Stem.of(folded).spec() + ". ";
        text(
                graphics,
                note + (stem.kind() == Kind.SILENT ? "" : String.join(" ", stem.reasons())),
                theme.quiet(),
                new Rectangle(area.x + 4, area.y, area.width - 8, area.height));
    }

    private void drawChannel(
            Graphics2D graphics,
            Rectangle area,
            ChannelRef channel,
            String place,
            Color colour,
            @Nullable Excerpt excerpt) {
        boolean silenced = document.mute().get().contains(channel)
                || (!document.solo().get().isEmpty() && !document.solo().get().contains(channel));
        List<Clip> clips = figures(channel).map(ChannelFigures::clips).orElse(List.of());
        graphics.setColor(theme.lane());
        graphics.fill(area);
        document.measurements()
                .waveform(channel)
                .ifPresent(waveform -> charts.drawLane(
                        graphics,
                        area,
                        new Lane(
                                waveform,
                                excerpt,
                                clips,
                                silenced ? theme.grid().brighter() : colour),
                        viewport.scale()));
        marks(channel).forEach(mark -> drawMark(graphics, area, mark));
        if (viewport.chosen.get().contains(channel)) {
            graphics.setColor(ChartTheme.translucent(Palette.accent(), isFocusOwner() ? 70 : 35));
            graphics.fillRect(0, area.y, area.x - 1, area.height);
        }
        String name = (channel.id() + " " + (place + " " + channel.channel().name()).strip()).strip();
        int room = area.x - 4 * unit;
        String labels = labels(channel);
        boolean twoLines = area.height >= 2 * unit && !labels.isEmpty();
        int used = twoLines ? 0 : graphics.getFontMetrics().stringWidth(name + "  ");
        int y = area.y + (area.height - (twoLines ? 2 : 1) * unit) / 2;
        text(graphics, name, theme.text(), new Rectangle(unit, y, room, unit));
        text(graphics, labels, theme.quiet(), new Rectangle(unit + used, twoLines ? y + unit : y, room - used, unit));
    }

    private void drawMark(Graphics2D graphics, Rectangle lane, Mark mark) {
        int from = x(mark.range().from().seconds());
        Rectangle box = lane.intersection(
                new Rectangle(from, lane.y, Math.max(2, x(mark.range().to().seconds()) - from), lane.height));
        Color colour = switch (mark.kind()) {
            case ERROR -> Palette.error();
            case WARNING -> Palette.warning();
            case NOTE -> theme.stem(1);
        };
        // A finding about the whole programme gets its line, but would drown the others in its tint.
        graphics.setColor(ChartTheme.translucent(
                colour, box.width < 6 ? 220 : mark.range().seconds() > viewport.total * 0.8 ? 0 : 70));
        graphics.fillRect(box.x, box.y, box.width, box.height);
        graphics.setColor(colour);
        graphics.fillRect(box.x, box.y, box.width, 2);
    }

    private void drawButton(Graphics2D graphics, Rectangle box, String letter, @Nullable Color lit) {
        graphics.setColor(lit == null ? theme.grid() : lit);
        graphics.fillRoundRect(box.x, box.y, box.width, box.height, 3, 3);
        int indent = (box.width - graphics.getFontMetrics().stringWidth(letter)) / 2;
        text(
                graphics,
                letter,
                lit == null ? theme.text() : theme.lane(),
                new Rectangle(box.x + indent, box.y, box.width, box.height));
    }

    private Stream<Mark> marks(ChannelRef channel) {
        return document.marks().get().stream()
                .filter(mark -> mark.channels().isEmpty() || mark.channels().contains(channel));
    }

    private String labels(ChannelRef channel) {
        return document.measurements()
                .result()
                .get()
                .map(result -> result.labels(Stem.of(List.of(channel))))
                .orElse("");
    }

    private boolean isFolded(ChannelRef channel) {
        return viewport.foldSilent.get()
                && figures(channel).filter(ChannelFigures::isSilent).isPresent();
    }

    private Optional<ChannelFigures> figures(ChannelRef channel) {
        return document.measurements()
                .result()
                .get()
                .map(result -> result.analysis().channel(channel));
    }
}
