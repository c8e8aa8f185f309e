package org.stemscope.waveformview;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.event.ActionListener;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTable;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.Analyzer;
import org.stemscope.charts.LoudnessTarget;
import org.stemscope.identify.DialogueLoudness;
import org.stemscope.identify.Origin;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Layout;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.media.Timeline;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Measurements;
import org.stemscope.workspace.Messages;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.StemList;
import org.stemscope.workspace.Work;

/** One file's figures for each stem and channel, over the whole or between in and out, and the choice of its stems. */
final class LoudnessPanel extends JPanel {

    private final Document document;
    private final FiguresTable stems = new FiguresTable(
            "Stem figures",
            2,
            "Stem        ",
            "Channels",
            "LUFS ",
            "Range LU",
            "Max M",
            "Max S",
            "dBTP",
            "Phase",
            "Dialogue, est.",
            "Found");
    private final FiguresTable channels =
            new FiguresTable("Channel figures", 1, "Ch.", "Peak dBFS", "dBTP", "RMS ", "DC %", "Bits", "Found");
    private final JLabel scope = Plain.named(Plain.label(""), "Measured range");
    /** A drag sets the range many times a second. */
    private final Timer settle = new Timer(200, event -> measureRange());

    private @Nullable Work rangeWork;

    LoudnessPanel(Document document) {
        super(new BorderLayout());
        this.document = document;
        JPanel bar = new JPanel(new FlowLayout(FlowLayout.LEADING, 6, 4));
        JButton edit = Plain.named(new JButton("Edit stems…"), "Edit stems");
        edit.addActionListener(event -> editStems());
        Stream.of(new JLabel("Stems"), layouts(), edit, new JLabel("  Target band"), targets(), scope)
                .forEach(bar::add);
        add(bar, BorderLayout.NORTH);
        JSplitPane tables = new JSplitPane(
                JSplitPane.HORIZONTAL_SPLIT, new JScrollPane(stems.table), new JScrollPane(channels.table));
        stems.table.setPreferredScrollableViewportSize(new Dimension(0, 0));
        channels.table.setPreferredScrollableViewportSize(new Dimension(0, 0));
        tables.setResizeWeight(0.6);
        add(tables);

        stems.table
                .getSelectionModel()
                .addListSelectionListener(event -> choose(
                        stems.table,
                        document.stems().get().stream().map(Stem::channels).toList()));
        channels.table
                .getSelectionModel()
                .addListSelectionListener(event -> choose(
                        channels.table,
                        document.file().channels().stream().map(List::of).toList()));
        settle.setRepeats(false);
        Stream.of(
                        document.range(),
                        document.measurements().result(),
                        document.stemList().heard(),
                        document.measurements().problem())
                .forEach(value -> value.watch(changed -> refresh()));
        document.onClose(this::stopRange);
    }

    private JComponent layouts() {
        StemList list = document.stemList();
        JComboBox<String> box = Plain.named(new JComboBox<>(), "Stem layout");
        ActionListener choose = event -> list.offers().stream()
                .filter(offer -> offer.title().equals(box.getSelectedItem()))
                .findFirst()
                .ifPresent(list::choose);
        Stream.of(list.all(), list.heard())
                .forEach(value -> value.watch(changed -> {
                    box.removeActionListener(choose);
                    box.removeAllItems();
                    list.offers().forEach(offer -> box.addItem(offer.title()));
                    if (list.current().isEmpty()) {
                        box.addItem(Origin.USER.title());
                    }
                    box.setSelectedItem(
                            list.current().map(StemList.Offer::title).orElse(Origin.USER.title()));
                    box.addActionListener(choose);
                }));
        return box;
    }

    private JComponent targets() {
        JComboBox<String> box =
                Plain.named(new JComboBox<>(new String[] {"−23 ±1 (EBU R 128)", "−24 ±2 (ATSC A/85)"}), "Target band");
        box.addActionListener(event -> Viewport.of(document)
                .target
                .set(box.getSelectedIndex() == 0 ? LoudnessTarget.EBU_R128 : LoudnessTarget.ATSC_A85));
        return box;
    }

    private void editStems() {
        String help =
                "List the stems with commas between them, the main programme first. For example: Mix=A1+A2, M&E=A3+A4,"
                        + " A5.1";
        String text = document.stems().get().stream().map(Stem::toString).collect(Collectors.joining(", "));
        Optional<String> answer = Messages.ask("Stems", help, text);
        while (answer.isPresent()) {
            try {
                List<Stem> parsed = Stream.of(answer.get().split(","))
                        .map(part -> Stem.parse(part, document.file()))
                        .toList();
                parsed.forEach(Stem::sampleRate);
                document.stems().set(parsed);
                return;
            } catch (RequestException e) {
                answer = Messages.ask("Stems", e.getMessage() + "\n\n" + help, answer.get());
            }
        }
    }

    private void choose(JTable table, List<List<ChannelRef>> rows) {
        List<ChannelRef> chosen = IntStream.of(table.getSelectedRows())
                .filter(row -> row < rows.size())
                .mapToObj(rows::get)
                .flatMap(List::stream)
                .toList();
        if (!chosen.isEmpty()) {
            Viewport.of(document).chosen.set(chosen);
        }
    }

    private void refresh() {
        stopRange();
        Optional<Measurements.Result> whole = document.measurements().result().get();
        if (document.range().get().isEmpty() && whole.isPresent()) {
            show(whole.get(), "Whole programme");
            return;
        }
        stems.show(List.of());
        channels.show(List.of());
        scope.setText(document.measurements().problem().get().orElse("Measuring…"));
        settle.start();
    }

    private void measureRange() {
        List<Stem> programmes = document.stems().get();
        List<Stem> all = Stream.concat(programmes.stream(), Layout.TRACKS.stems(document.file()).stream())
                .toList();
        document.measurements()
                .result()
                .get()
                .ifPresent(whole -> document.range().get().ifPresent(range -> {
                    Timeline timeline = document.timeline();
                    rangeWork = Work.start(
                            "Measuring in to out",
                            progress -> {
                                Analysis part = new Analyzer(document.source()).part(all, range, progress);
                                return new Measurements.Result(
                                        part,
                                        programmes.stream().map(part::stem).toList());
                            },
                            part -> show(
                                    part,
                                    "From " + timeline.timecodeAt(range.from()) + " to "
                                            + timeline.timecodeAt(range.to()) + " (X clears in and out)"));
                }));
    }

    private void stopRange() {
        settle.stop();
        if (rangeWork != null) {
            rangeWork.cancel();
        }
    }

    private void show(Measurements.Result result, String what) {
        scope.setText("  " + what);
        stems.show(result.stems().stream()
                .map(figures ->
                        Figures.ofStem(figures, dialogue(result, figures.stem()), result.labels(figures.stem())))
                .toList());
        channels.show(document.file().channels().stream()
                .map(channel -> Figures.ofChannel(
                        channel, result.analysis().channel(channel), result.labels(Stem.of(List.of(channel)))))
                .toList());
    }

    private Optional<DialogueLoudness> dialogue(Measurements.Result result, Stem stem) {
        return document.stemList()
                .heard()
                .get()
                .flatMap(heard -> DialogueLoudness.of(
                        result.analysis(), stem, document.stems().get(), heard));
    }
}
