package org.stemscope.captionsview;

import javax.swing.JComponent;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.captions.Captions;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.DocumentView;

/** The tab that lists a file's captions. */
@ServiceProvider(service = DocumentView.class, position = 450)
public final class CaptionsView implements DocumentView {
    @Override
    public String title() {
        return "Captions";
    }

    @Override
    public boolean accepts(Document document) {
        return Captions.mayBeIn(document.file());
    }

    /** Searching the pictures means reading them, which waits until the tab is asked for. */
    @Override
    public boolean isBuiltAtOnce(Document document) {
        return Captions.hasTrackFor(document.file());
    }

    @Override
    public JComponent create(Document document) {
        return new CaptionsPanel(document);
    }
}
