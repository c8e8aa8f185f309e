package org.stemscope.exportview;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.UIManager;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableColumnModel;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.stemscope.export.ExportResult;
import org.stemscope.export.Output;
import org.stemscope.export.QueuedExport;
import org.stemscope.workspace.Keyboard;
import org.stemscope.workspace.Palette;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Workspace;

/** The export queue: each job's progress, outcome and log. */
@TopComponent.Description(preferredID = JobsWindow.ID)
@TopComponent.Registration(mode = "output", openAtStartup = true, position = 200)
@ActionID(category = "Window", id = "org.stemscope.exportview.JobsWindow")
@ActionReferences({
    @ActionReference(path = "Menu/Window", position = 400),
    @ActionReference(path = "Shortcuts", name = "D-4")
})
@TopComponent.OpenActionRegistration(displayName = "&Jobs", preferredID = JobsWindow.ID)
public final class JobsWindow extends TopComponent {
    static final String ID = "JobsWindow";

    private final JobTable model = new JobTable();
    private final JTable table = Plain.table(model, "Export jobs");
    private final ColouredText log = new ColouredText("Job log", UIManager.getFont("Label.font"));
    private final JLabel summary = Plain.named(Plain.label(""), "Jobs summary");
    private final JButton cancel = Controls.button(
            "Cancel",
            "Stop the selected jobs, leaving no file (Delete)",
            () -> selected().forEach(QueuedExport::cancel));
    private final JButton retry = Controls.button(
            "Retry", "Queue the selected jobs again", () -> retryable().forEach(Jobs::retry));
    private final JButton open =
            Controls.button("Open result", "Open the exported files in Stemscope (Enter)", this::openResult);
    private final JButton reveal = Controls.button(
            "Show in folder",
            "Open the folder in the file manager",
            () -> outputs().stream().findFirst().ifPresent(FileBrowser::show));
    private final JButton clear = Controls.button(
            "Clear finished", "Take finished jobs off the list; their files stay", Jobs.QUEUE::clearFinished);

    public JobsWindow() {
        setName("Jobs");
        getAccessibleContext().setAccessibleName("Jobs");
        setLayout(new BorderLayout(0, 4));
        setBorder(BorderFactory.createEmptyBorder(4, Controls.GAP, 4, Controls.GAP));
        setUpTable();
        JPanel halves = new JPanel(new BorderLayout(2 * Controls.GAP, 0));
        log.setPreferredSize(new Dimension(Controls.ems(40), 0));
        halves.add(new JScrollPane(table));
        halves.add(log, BorderLayout.EAST);
        add(halves);
        add(Controls.row(summary, Controls.GAP, summary, cancel, retry, open, reveal, clear), BorderLayout.SOUTH);
        Jobs.CHANGES.watch(any -> update());
    }

    static void present() {
        reveal().requestActive();
    }

    /** Brings the window to the front, and leaves the keyboard where it is. */
    static TopComponent reveal() {
        TopComponent window = WindowManager.getDefault().findTopComponent(ID);
        window.open();
        window.requestVisible();
        return window;
    }

    @Override
    protected void componentActivated() {
        table.requestFocusInWindow();
    }

    private void setUpTable() {
        TableColumnModel columns = table.getColumnModel();
        List<Integer> widths = List.of(22, 7, 9, 25);
        IntStream.range(0, widths.size())
                .forEach(column -> columns.getColumn(column).setPreferredWidth(Controls.ems(widths.get(column))));
        JProgressBar bar = new JProgressBar();
        JPanel cell = Controls.row(bar, 0, bar);
        cell.setBorder(BorderFactory.createEmptyBorder(0, 4, 0, 4));
        columns.getColumn(JobTable.PROGRESS).setCellRenderer((owner, value, selected, focused, row, column) -> {
            bar.setValue(value instanceof Integer percent ? percent : 0);
            bar.setForeground(selected ? owner.getSelectionForeground() : Palette.accent());
            cell.setBackground(selected ? owner.getSelectionBackground() : owner.getBackground());
            cell.getAccessibleContext().setAccessibleName(value + "%");
            return cell;
        });
        DefaultTableCellRenderer state = new DefaultTableCellRenderer();
        columns.getColumn(JobTable.STATE).setCellRenderer((owner, value, selected, focused, row, column) -> {
            state.setForeground(
                    "Done".equals(value) ? Palette.good() : "Failed".equals(value) ? Palette.error() : null);
            return state.getTableCellRendererComponent(owner, value, selected, focused, row, column);
        });
        table.getSelectionModel().addListSelectionListener(event -> showSelection());
        Controls.bind(table, "ENTER", this::openResult);
        Controls.bind(table, "DELETE", cancel::doClick);
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    openResult();
                }
            }
        });
    }

    private void update() {
        List<QueuedExport> before = model.exports();
        model.update(Jobs.QUEUE.exports());
        if (!model.exports().equals(before) && model.getRowCount() > 0) {
            int firstNew =
                    (int) model.exports().stream().filter(before::contains).count();
            table.changeSelection(Math.min(firstNew, model.getRowCount() - 1), 0, false, false);
        }
        int unfinished = Jobs.QUEUE.unfinished().size();
        setDisplayName(unfinished == 0 ? "Jobs" : "Jobs (" + unfinished + ")");
        summary.setText(
                model.getRowCount() == 0
                        ? Keyboard.words("Exports appear here. Start one in the Export window (Ctrl+3).")
                        : Jobs.QUEUE.summary());
        clear.setEnabled(unfinished < model.getRowCount());
        showSelection();
    }

    private void showSelection() {
        cancel.setEnabled(
                selected().stream().anyMatch(export -> !export.status().state().isOver()));
        retry.setEnabled(!retryable().isEmpty());
        open.setEnabled(!outputs().isEmpty());
        reveal.setEnabled(!outputs().isEmpty());
        log.show(selected().stream().findFirst().map(JobsWindow::logOf).orElse(List.of()));
    }

    /** What matters most comes first: the outcome and the warnings, then all that happened. */
    private static List<ColouredText.Run> logOf(QueuedExport export) {
        List<ColouredText.Run> runs = new ArrayList<>();
        QueuedExport.Status status = export.status();
        ExportResult result = status.result();
        if (result != null) {
            Stream.concat(result.warnings().stream(), result.plan().warnings().stream())
                    .forEach(warning ->
                            runs.add(new ColouredText.Run("• " + warning.message() + "\n", Palette.warning())));
            result.files().forEach(file -> runs.add(new ColouredText.Run(file + "\n", null)));
        } else if (status.state() == QueuedExport.State.FAILED) {
            runs.add(new ColouredText.Run(status.detail() + "\n", Palette.error()));
        }
        List<String> said = runs.stream()
                .map(run -> run.text().replace("• ", "Warning: ").strip())
                .toList();
        String rest = export.log().stream().filter(line -> !said.contains(line)).collect(Collectors.joining("\n"));
        runs.add(new ColouredText.Run((runs.isEmpty() ? "" : "\n") + rest, Palette.quiet()));
        return runs;
    }

    private List<QueuedExport> selected() {
        return IntStream.of(table.getSelectedRows())
                .filter(row -> row < model.getRowCount())
                .mapToObj(model.exports()::get)
                .toList();
    }

    private List<QueuedExport> retryable() {
        return selected().stream()
                .filter(export ->
                        export.status().state().isOver() && export.status().result() == null)
                .toList();
    }

    private List<Path> outputs() {
        return selected().stream()
                .flatMap(export -> Stream.ofNullable(export.status().result()))
                .flatMap(result -> result.plan().outputs().stream())
                .map(Output::path)
                .toList();
    }

    private void openResult() {
        Workspace.get().open(outputs());
    }
}
