package org.stemscope.scopesview;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.stemscope.ffmpeg.picture.Scope;
import org.stemscope.media.Failures;
import org.stemscope.media.Position;
import org.stemscope.media.VideoTrack;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Switches;
import org.stemscope.workspace.Value;

/** The chosen scopes side by side. It decodes only while it can be seen. */
final class ScopesPanel extends JPanel {
    private final Document document;
    private final VideoTrack track;
    private final Map<Scope, ScopeView> views = new EnumMap<>(Scope.class);
    private final JPanel row = new JPanel(new GridBagLayout());
    private final JLabel status = Plain.named(Plain.hint(""), "Frame in the scopes");
    private @Nullable ScopeFeed feed;

    ScopesPanel(Document document, VideoTrack track) {
        super(new BorderLayout());
        this.document = document;
        this.track = track;
        JPanel bar = new JPanel(new FlowLayout(FlowLayout.LEADING, 4, 2));
        for (Scope scope : Scope.values()) {
            ScopeView view = new ScopeView(scope);
            views.put(scope, view);
            row.add(
                    view,
                    new GridBagConstraints(
                            scope.ordinal(),
                            0,
                            1,
                            1,
                            scope == Scope.VECTORSCOPE ? 1 : 2,
                            1,
                            GridBagConstraints.CENTER,
                            GridBagConstraints.BOTH,
                            new Insets(0, 2, 2, 2),
                            0,
                            0));
            Value<Boolean> shown = Switches.remember(new Value<>(true), ScopesPanel.class, scope.name());
            bar.add(Plain.toggle(scope.title(), "Show the " + scope.title(), shown));
            shown.watch(on -> {
                view.setVisible(on);
                ask();
            });
        }
        bar.add(status);
        add(bar, BorderLayout.NORTH);
        add(row);
        document.playhead().watch(position -> ask());
        addHierarchyListener(event -> ask());
    }

    private void ask() {
        Set<Scope> wanted = views.keySet().stream()
                .filter(scope -> Objects.requireNonNull(views.get(scope)).isVisible())
                .collect(Collectors.toSet());
        if (!isShowing() || wanted.isEmpty()) {
            if (feed != null) {
                feed.close();
                feed = null;
            }
            return;
        }
        if (feed == null) {
            feed = new ScopeFeed(
                    track,
                    this::show,
                    failure -> status.setText("The picture cannot be decoded: " + Failures.sentence(failure)));
        }
        feed.want(new ScopeFeed.Wish(
                Math.max(
                        0,
                        Math.min(
                                track.info().duration() - 1,
                                document.playhead().get().frame(track.info().editRate()))),
                wanted));
    }

    private void show(Long frame, Map<Scope, Scope.Trace> traces) {
        traces.forEach(
                (scope, trace) -> Objects.requireNonNull(views.get(scope)).show(trace));
        status.setText(document.timeline()
                .timecodeAt(new Position(frame, track.info().editRate()))
                .toString());
    }
}
