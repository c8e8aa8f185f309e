package org.stemscope.fixview;

import java.awt.FlowLayout;
import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.filechooser.FileView;
import org.stemscope.fix.Change;
import org.stemscope.fix.Fix;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Stem;
import org.stemscope.media.Timeline;
import org.stemscope.workspace.Messages;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Work;

/** The row in which a change is made by hand. */
final class ChangeForm extends JPanel {
    private record Choice(Change.Kind kind, String title, String target, String amount) {
        @Override
        public String toString() {
            return title;
        }
    }

    private static final String CHANNELS = "Channels: A1+A2";
    private static final List<Choice> CHOICES = List.of(
            new Choice(Change.Kind.GAIN, "Gain", CHANNELS, "dB: -1.5"),
            new Choice(Change.Kind.LOUDNESS, "Loudness", CHANNELS, "LUFS: -23"),
            new Choice(Change.Kind.MAP, "Map", CHANNELS, "Get the sound of: A2+A1"),
            new Choice(Change.Kind.INVERT, "Invert", CHANNELS, ""),
            new Choice(Change.Kind.MUTE, "Mute", CHANNELS, ""),
            new Choice(Change.Kind.SHIFT, "Shift", CHANNELS, "Samples later: -3840"),
            new Choice(Change.Kind.INSERT, "Insert", CHANNELS, "Sound file"),
            new Choice(Change.Kind.TIMECODE, "Start timecode", "10:00:00:00", ""),
            new Choice(Change.Kind.LABEL, "Label", "In WAV order: A1+A2", ""),
            new Choice(Change.Kind.FIELD, "AS-11 field", "", "Value"));

    private final FixList list;
    private final JComboBox<Choice> kind =
            Plain.named(new JComboBox<>(CHOICES.toArray(Choice[]::new)), "Kind of change");
    private final JComboBox<String> field = Plain.named(new JComboBox<>(), "AS-11 field");
    private final JTextField target = Plain.named(new JTextField(13), "Change what");
    private final JTextField amount = Plain.named(new JTextField(15), "Change to");
    private final JCheckBox inRange = Plain.named(new JCheckBox("Between in and out"), "Between in and out");
    private final JCheckBox atPlayhead = Plain.named(new JCheckBox("At the playhead"), "At the playhead");
    private final JButton browse = FixPanel.button("Choose…", this::browse);

    ChangeForm(FixList list) {
        super(new FlowLayout(FlowLayout.LEADING, 6, 3));
        this.list = list;
        Stream.of(kind, field, target, amount, browse, atPlayhead, inRange, FixPanel.button("Add change", this::submit))
                .forEach(this::add);
        atPlayhead.setToolTipText("Otherwise the file lands on its time reference");
        kind.addActionListener(event -> arrange());
        Stream.of(target, amount).forEach(text -> text.addActionListener(event -> submit()));
        list.document.range().watch(range -> inRange.setEnabled(range.isPresent()));
        list.document.selection().watch(stems -> offerSelection());
        Work.quietly(progress -> Fix.fieldNames(), names -> names.forEach(field::addItem), Messages::failed);
        arrange();
    }

    private Choice choice() {
        return CHOICES.get(kind.getSelectedIndex());
    }

    private void arrange() {
        Change.Kind chosen = choice().kind();
        field.setVisible(chosen == Change.Kind.FIELD);
        target.setVisible(chosen != Change.Kind.FIELD);
        amount.setVisible(chosen.hasAmount());
        browse.setVisible(chosen == Change.Kind.INSERT);
        atPlayhead.setVisible(chosen == Change.Kind.INSERT);
        inRange.setVisible(chosen.isSound());
        target.putClientProperty("JTextField.placeholderText", choice().target());
        amount.putClientProperty("JTextField.placeholderText", choice().amount());
        target.setText("");
        amount.setText("");
        offerSelection();
        revalidate();
        repaint();
    }

    private void offerSelection() {
        List<ChannelRef> channels = list.document.selection().get().stream()
                .flatMap(stem -> stem.channels().stream())
                .toList();
        if (!channels.isEmpty() && choice().kind() != Change.Kind.TIMECODE) {
            target.setText(Stem.of(channels).spec());
        }
    }

    private void browse() {
        JFileChooser chooser =
                new JFileChooser(list.document.file().path().toFile().getParentFile());
        chooser.setFileView(new FileView() {
            @Override
            public String getName(File file) {
                return Plain.text(chooser.getFileSystemView().getSystemDisplayName(file));
            }
        });
        if (chooser.showOpenDialog(this) == JFileChooser.APPROVE_OPTION) {
            amount.setText(chooser.getSelectedFile().getAbsolutePath());
        }
    }

    private void submit() {
        Change.Kind chosen = choice().kind();
        String what = chosen == Change.Kind.FIELD
                ? String.valueOf(field.getSelectedItem())
                : target.getText().strip();
        if (what.isEmpty()
                || (chosen.isSound() && chosen.hasAmount() && amount.getText().isBlank())) {
            (what.isEmpty() ? target : amount).requestFocusInWindow();
            return;
        }
        Timeline timeline = list.document.timeline();
        Change change = new Change(
                chosen,
                what + (chosen.hasAmount() ? "=" + amount.getText().strip() : ""),
                chosen == Change.Kind.INSERT && atPlayhead.isSelected()
                        ? timeline.timecodeAt(list.document.playhead().get()).toString()
                        : null);
        list.add(List.of(list.document
                .range()
                .get()
                .filter(range -> inRange.isSelected())
                .map(range -> change.limitedTo(
                        timeline.timecodeAt(range.from()).toString(),
                        timeline.timecodeAfter(range).toString()))
                .orElse(change)));
    }
}
