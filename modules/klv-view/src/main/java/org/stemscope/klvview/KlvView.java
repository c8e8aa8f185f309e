package org.stemscope.klvview;

import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;
import org.stemscope.mxf.explore.MxfExplorer;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.DocumentView;
import org.stemscope.workspace.Request;

/** The KLV tab, and the answer to other windows' requests to show bytes. */
@ServiceProviders({
    @ServiceProvider(service = DocumentView.class, position = 200),
    @ServiceProvider(service = Request.Handler.class)
})
public final class KlvView implements DocumentView, Request.Handler {
    @Override
    public String title() {
        return "KLV";
    }

    @Override
    public boolean accepts(Document document) {
        return MxfExplorer.of(document.source()).isPresent()
                || !KlvTab.followable(document.file()).isEmpty();
    }

    @Override
    public JComponent create(Document document) {
        return new KlvTab(document);
    }

    @Override
    public boolean handles(Document document, Request request) {
        return (request instanceof Request.ShowBytes || request instanceof Request.ShowPackets) && accepts(document);
    }

    @Override
    public void handle(Document document, Request request) {
        if (request instanceof Request.ShowBytes bytes) {
            inPanel(document, panel -> panel.cursor().jumpTo(bytes.offset()));
        } else if (request instanceof Request.ShowPackets packets) {
            tab(document).ifPresent(tab -> tab.jumpTo(packets.position()));
        }
    }

    static void inPanel(Document document, Consumer<KlvPanel> action) {
        tab(document).flatMap(KlvTab::panel).ifPresent(action);
    }

    private static Optional<KlvTab> tab(Document document) {
        return document.show(KlvView.class).map(KlvTab.class::cast);
    }
}
