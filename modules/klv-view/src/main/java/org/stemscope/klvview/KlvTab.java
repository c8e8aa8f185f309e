package org.stemscope.klvview;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.Cut;
import org.stemscope.media.Failures;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Position;
import org.stemscope.media.Track;
import org.stemscope.media.UnreadableException;
import org.stemscope.mxf.explore.MxfExplorer;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Messages;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Work;

/** The KLV tab. For a playlist it shows the track file under the playhead, and follows the playhead through it. */
final class KlvTab extends JPanel {
    /** The playhead must rest this long, since another file means listing its packets anew. */
    private static final int REST_MILLIS = 200;

    private record Part(Path file, MediaSource source, MxfExplorer explorer) {}

    private final Document document;
    private final List<Track> tracks;
    private final JComboBox<String> chooser = Plain.named(new JComboBox<>(), "Track to follow");
    private final JLabel place = Plain.named(Plain.label(""), "Track file");
    private final Timer rest = new Timer(REST_MILLIS, event -> follow());
    private @Nullable KlvPanel panel;
    private @Nullable Part part;
    private boolean opening;
    private boolean closed;

    KlvTab(Document document) {
        super(new BorderLayout());
        this.document = document;
        tracks = followable(document.file());
        document.onClose(() -> {
            closed = true;
            rest.stop();
            drop();
        });
        MxfExplorer.of(document.source()).ifPresentOrElse(this::show, this::startFollowing);
    }

    static List<Track> followable(MediaFile file) {
        return file.tracks().stream()
                .filter(track -> track.storage().file() != null
                        && !track.storage().cuts().isEmpty())
                .toList();
    }

    Optional<KlvPanel> panel() {
        return Optional.ofNullable(panel);
    }

    /** Shows the packets at a position of the document. */
    void jumpTo(Position position) {
        if (chooser.getItemCount() == 0) {
            panel().ifPresent(shown -> shown.cursor().jumpTo(position));
        } else {
            document.seek(position);
            rest.restart();
        }
    }

    @Override
    public boolean requestFocusInWindow() {
        return panel().map(KlvPanel::requestFocusInWindow).orElse(false);
    }

    private void startFollowing() {
        tracks.forEach(track -> chooser.addItem(track.id()));
        JPanel bar = new JPanel(new FlowLayout(FlowLayout.LEADING, 6, 2));
        Stream.of(Plain.label("Follow"), chooser, place).forEach(bar::add);
        add(bar, BorderLayout.NORTH);
        rest.setRepeats(false);
        chooser.addActionListener(event -> rest.restart());
        addHierarchyListener(event -> rest.start());
        document.playhead().watch(position -> rest.start());
    }

    private void follow() {
        if (!isShowing() || opening || closed) {
            return;
        }
        Track track = tracks.get(chooser.getSelectedIndex());
        long unit = document.playhead().get().frame(track.cutRate());
        Cut cut = Cut.at(track.storage().cuts(), unit).orElse(null);
        Path file = cut == null ? null : cut.storage().file();
        if (cut == null || file == null) {
            drop();
            place.setText(cut == null ? track.id() + " has nothing at the playhead." : cut.name() + " is missing.");
        } else if (part != null && part.file().equals(file)) {
            long within = cut.entry() + unit - cut.at();
            place.setText(cut.name() + ", at " + (track.cutRate().isFrameRate() ? "frame " : "sample ") + within);
            panel().ifPresent(shown -> shown.cursor().show(new Position(within, track.cutRate())));
        } else {
            open(cut, file);
        }
    }

    private void open(Cut cut, Path file) {
        drop();
        opening = true;
        Work.quietly(
                progress -> {
                    MediaSource source = document.source().part(cut);
                    Optional<MxfExplorer> explorer = MxfExplorer.of(source);
                    if (explorer.isEmpty()) {
                        source.close();
                        throw new UnreadableException(cut.name() + " is not MXF.");
                    }
                    return new Part(file, source, explorer.get());
                },
                opened -> {
                    opening = false;
                    part = opened;
                    if (closed) {
                        drop();
                    } else {
                        show(opened.explorer());
                        follow();
                    }
                },
                failure -> {
                    opening = false;
                    place.setText(Failures.sentence(failure));
                });
    }

    private void show(MxfExplorer explorer) {
        panel = new KlvPanel(document, explorer, this::jumpTo);
        add(panel);
        revalidate();
    }

    private void drop() {
        panel().ifPresent(shown -> {
            shown.stop();
            remove(shown);
            repaint();
        });
        Optional.ofNullable(part)
                .ifPresent(old -> Work.quietly(
                        progress -> {
                            old.source().close();
                            return old;
                        },
                        done -> {},
                        Messages::failed));
        panel = null;
        part = null;
    }
}
