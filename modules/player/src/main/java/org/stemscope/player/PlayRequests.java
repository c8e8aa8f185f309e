package org.stemscope.player;

import org.openide.util.lookup.ServiceProvider;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Request;

/** Plays a stretch that another window asks for. */
@ServiceProvider(service = Request.Handler.class)
public final class PlayRequests implements Request.Handler {

    @Override
    public boolean handles(Document document, Request request) {
        return request instanceof Request.Play;
    }

    @Override
    public void handle(Document document, Request request) {
        if (request instanceof Request.Play play) {
            Transport.of(document).play(play.range(), play.channels());
        }
    }
}
