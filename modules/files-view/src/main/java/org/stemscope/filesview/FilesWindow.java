package org.stemscope.filesview;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.util.NbPreferences;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.stemscope.export.ExportRequest;
import org.stemscope.export.Planner;
import org.stemscope.export.Presets;
import org.stemscope.ffmpeg.Ffmpeg;
import org.stemscope.media.Layout;
import org.stemscope.qc.Profiles;
import org.stemscope.qc.report.Report;
import org.stemscope.workspace.FileDrop;
import org.stemscope.workspace.FolderHandler;
import org.stemscope.workspace.Messages;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Work;
import org.stemscope.workspace.Workspace;

/** Many files at once: a row for each, QC or an export of them all, and one report. */
@TopComponent.Description(preferredID = FilesWindow.ID)
@TopComponent.Registration(mode = "output", openAtStartup = true, position = 800)
@ActionID(category = "Window", id = "org.stemscope.filesview.FilesWindow")
@ActionReferences({
    @ActionReference(path = "Menu/Window", position = 750),
    @ActionReference(path = "Shortcuts", name = "D-9")
})
@TopComponent.OpenActionRegistration(displayName = "Fi&les", preferredID = FilesWindow.ID)
public final class FilesWindow extends TopComponent {
    static final String ID = "FilesWindow";

    private static final String HEARD_STEMS = "WAV stems, as heard";
    private static final String PROFILE = "profile";

    private final FileList list = new FileList();
    private final FileTable table = new FileTable(list);
    private final JComboBox<String> profiles = Plain.named(new JComboBox<>(), "Profile for all files");
    private final JComboBox<String> presets = Plain.named(new JComboBox<>(), "Preset for all files");
    private final JLabel status = Plain.named(Plain.label(""), "Files status");
    private List<String> profileIds = List.of();
    private List<String> presetNames = List.of();

    /** Lists a folder that is dropped or opened anywhere on the desk. */
    @ServiceProvider(service = FolderHandler.class)
    public static final class Folders implements FolderHandler {
        @Override
        public void open(Path folder) {
            FilesWindow window = (FilesWindow) WindowManager.getDefault().findTopComponent(ID);
            window.open();
            window.requestActive();
            window.list.add(List.of(folder));
        }
    }

    public FilesWindow() {
        setName("Files");
        getAccessibleContext().setAccessibleName("Files");
        setLayout(new BorderLayout());
        JButton check = button("Check all", this::check);
        JButton export = button("Export all…", this::export);
        JButton report = button("Save one report…", this::saveReport);
        JButton clear = button("Clear", () -> {
            if (list.busy.get()) {
                list.cancel();
            } else {
                list.remove(list.rows.get());
            }
        });
        JPanel controls = new JPanel(new FlowLayout(FlowLayout.LEADING, 6, 4));
        Stream.of(button("Add…", this::addFiles), clear, profiles, check, report, presets, export)
                .forEach(controls::add);
        profiles.setPrototypeDisplayValue("free-tv-op59-advert");
        presets.setPrototypeDisplayValue(HEARD_STEMS);
        JPanel bar = new JPanel(new BorderLayout(6, 0));
        bar.add(controls, BorderLayout.WEST);
        bar.add(status);
        add(bar, BorderLayout.NORTH);
        add(new JScrollPane(table.table));
        Stream.of(this, table.table).forEach(target -> FileDrop.accept(target, list::add));
        Stream.of(list.rows, list.activity, list.busy)
                .forEach(value -> value.watch(changed -> {
                    boolean ready = !list.rows.get().isEmpty() && !list.busy.get();
                    Stream.of(check, export).forEach(button -> button.setEnabled(ready));
                    report.setEnabled(ready
                            && list.rows.get().stream()
                                    .anyMatch(row ->
                                            row.report() != null && row.verdict() != FileRow.Verdict.UNREADABLE));
                    clear.setText(list.busy.get() ? "Stop" : "Clear");
                    clear.setEnabled(!list.rows.get().isEmpty());
                    status.setText(
                            list.rows.get().isEmpty()
                                    ? "Drop a folder or files here to check or export them all."
                                    : list.activity.get().isEmpty() ? list.summary() : list.activity.get());
                }));
    }

    /** Each time, since another window may have added a profile or a preset. */
    @Override
    protected void componentShowing() {
        Work.quietly(
                progress -> List.of(Profiles.ids(), Presets.names()),
                names -> {
                    profileIds = names.get(0);
                    presetNames = names.get(1);
                    fill(profiles, profileIds.stream(), preferences().get(PROFILE, Profiles.DEFAULT));
                    fill(presets, Stream.concat(Stream.of(HEARD_STEMS), presetNames.stream()), HEARD_STEMS);
                },
                Messages::failed);
    }

    @Override
    protected void componentActivated() {
        table.table.requestFocusInWindow();
    }

    private static void fill(JComboBox<String> box, Stream<String> items, String usual) {
        Object chosen = Objects.requireNonNullElse(box.getSelectedItem(), usual);
        box.setModel(new DefaultComboBoxModel<>(items.map(Plain::text).toArray(String[]::new)));
        box.setSelectedItem(chosen);
    }

    private static JButton button(String text, Runnable action) {
        JButton button = Plain.named(new JButton(text), text.replace("…", ""));
        button.addActionListener(event -> action.run());
        return button;
    }

    private void addFiles() {
        JFileChooser chooser = Plain.chooser("Add files or a folder", folder());
        chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
        chooser.setMultiSelectionEnabled(true);
        if (chooser.showDialog(this, "Add") == JFileChooser.APPROVE_OPTION) {
            list.add(Stream.of(chooser.getSelectedFiles()).map(File::toPath).toList());
        }
    }

    private void check() {
        String id = profiles.getSelectedIndex() < 0 ? Profiles.DEFAULT : profileIds.get(profiles.getSelectedIndex());
        preferences().put(PROFILE, id);
        Work.quietly(
                progress -> Profiles.load(id),
                profile -> list.run("Checking", (row, progress) -> FileJobs.check(row, profile, progress)),
                Messages::failed);
    }

    private void export() {
        JFileChooser chooser = Plain.chooser("The folder to export to", folder());
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        if (chooser.showDialog(this, "Export") == JFileChooser.APPROVE_OPTION) {
            Path target = chooser.getSelectedFile().toPath();
            String preset = presets.getSelectedIndex() < 1 ? null : presetNames.get(presets.getSelectedIndex() - 1);
            List<Path> sources = Stream.concat(
                            list.rows.get().stream().map(FileRow::path),
                            Workspace.get().documents().get().stream()
                                    .map(open -> open.file().path()))
                    .toList();
            Work.<FileJobs.Job>quietly(
                    reading -> {
                        ExportRequest request = (preset == null
                                        ? ExportRequest.of("wav").withStems(Layout.HEARD.id(), List.of())
                                        : Presets.load(preset))
                                .withFolder(target);
                        Planner planner = new Planner(Ffmpeg.inUse(), sources);
                        return (row, progress) -> row.verdict() == FileRow.Verdict.UNREADABLE
                                ? row
                                : FileJobs.export(row, planner, request, progress);
                    },
                    job -> list.run("Exporting", job),
                    Messages::failed);
        }
    }

    private void saveReport() {
        JFileChooser chooser = Plain.chooser("Save one QC report of all the files", folder());
        chooser.setSelectedFile(new File(folder(), "QC report"));
        chooser.setAcceptAllFileFilterUsed(false);
        FileJobs.FORMATS.forEach(format ->
                chooser.addChoosableFileFilter(new FileNameExtensionFilter(format.title(), format.extension())));
        if (chooser.showSaveDialog(this) == JFileChooser.APPROVE_OPTION) {
            File chosen = chooser.getSelectedFile();
            boolean named = Stream.of(chooser.getChoosableFileFilters()).anyMatch(filter -> filter.accept(chosen));
            Path target = Path.of(chosen
                    + (named ? "" : "." + ((FileNameExtensionFilter) chooser.getFileFilter()).getExtensions()[0]));
            Report report = FileJobs.report(list.rows.get());
            Work.quietly(
                    progress -> Files.exists(target),
                    exists -> {
                        if (!exists
                                || Messages.confirm(
                                        "Save report", target.getFileName() + " exists. Replace it?", "Replace")) {
                            Work.start(
                                    "Writing the report",
                                    progress -> {
                                        report.write(target);
                                        return target;
                                    },
                                    written -> Messages.status("Saved " + written));
                        }
                    },
                    Messages::failed);
        }
    }

    private File folder() {
        return list.rows.get().stream()
                .findFirst()
                .map(row -> row.path().toFile().getParentFile())
                .orElse(new File("").getAbsoluteFile());
    }

    private static Preferences preferences() {
        return NbPreferences.forModule(FilesWindow.class);
    }
}
