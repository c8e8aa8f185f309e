package org.stemscope.fixview;

import org.openide.util.lookup.ServiceProvider;
import org.stemscope.fix.Fix;
import org.stemscope.fix.FixRequest;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Request;

/** Takes the remedies that other windows offer, for a file that can be patched. */
@ServiceProvider(service = Request.Handler.class)
public final class FixRequests implements Request.Handler {
    @Override
    public boolean handles(Document document, Request request) {
        return request instanceof Request.Fix && Fix.obstacle(document.source()).isEmpty();
    }

    @Override
    public void handle(Document document, Request request) {
        if (request instanceof Request.Fix remedy) {
            FixList.of(document).add(FixRequest.parse(remedy.arguments()).limited());
            FixWindow.bringForward();
        }
    }
}
