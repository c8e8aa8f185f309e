package org.stemscope.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JList;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import org.openide.windows.WindowManager;

/** Asks which of a package's playlists is to be opened. */
final class PlaylistChoice {
    private PlaylistChoice() {}

    /** Empty if cancelled. Event thread. */
    static Optional<Path> ask(Map<Path, String> titles) {
        List<Path> playlists = List.copyOf(titles.keySet());
        JList<String> list = Plain.named(
                new JList<>(titles.entrySet().stream()
                        .map(each -> Plain.text(
                                (each.getValue() + "   " + each.getKey().getFileName()).strip()))
                        .toArray(String[]::new)),
                "Playlists");
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setSelectedIndex(0);
        Object[] choices = {"Open", "Cancel"};
        int answer = JOptionPane.showOptionDialog(
                WindowManager.getDefault().getMainWindow(),
                new Object[] {Plain.label("This package has several playlists."), new JScrollPane(list)},
                "Open a playlist",
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.PLAIN_MESSAGE,
                null,
                choices,
                choices[0]);
        return answer == 0 && list.getSelectedIndex() >= 0
                ? Optional.of(playlists.get(list.getSelectedIndex()))
                : Optional.empty();
    }
}
