package org.stemscope.qcview;

import org.openide.util.lookup.ServiceProvider;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Request;

/** Runs QC when another window asks for it. */
@ServiceProvider(service = Request.Handler.class)
public final class QcRequests implements Request.Handler {

    @Override
    public boolean handles(Document document, Request request) {
        return request instanceof Request.RunQc;
    }

    @Override
    public void handle(Document document, Request request) {
        QcWindow.bringForward();
        Review.of(document).run();
    }
}
