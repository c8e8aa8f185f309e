package org.stemscope.klvview;

import javax.swing.JComponent;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.mxf.explore.MxfExplorer;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.DocumentView;

/** The tab that lists a file's structural faults. */
@ServiceProvider(service = DocumentView.class, position = 400)
public final class ProblemsView implements DocumentView {
    @Override
    public String title() {
        return "Problems";
    }

    @Override
    public boolean accepts(Document document) {
        return MxfExplorer.of(document.source()).isPresent()
                || document.file().tracks().stream()
                        .anyMatch(track -> !track.storage().cuts().isEmpty());
    }

    @Override
    public JComponent create(Document document) {
        return new ProblemsPanel(document);
    }
}
