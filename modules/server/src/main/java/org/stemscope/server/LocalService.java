package org.stemscope.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.stemscope.media.MediaFile;
import org.stemscope.media.RequestException;
import org.stemscope.store.Json;

/** The running service. */
public final class LocalService implements AutoCloseable {
    /** Beyond those that hold a place in the queue: for the page, and for saying no. */
    private static final int SPARE_THREADS = 64;

    private final Server server;
    private final ServerConnector connector;
    private final Jobs jobs;

    private LocalService(ServerOptions options, Path temporary, Function<MediaFile, Json> inspection)
            throws IOException {
        jobs = new Jobs(options, temporary);
        server = new Server(new QueuedThreadPool(options.workers() + options.queue() + SPARE_THREADS));
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
        connector.setHost(options.host());
        connector.setPort(options.port());
        // Jetty would give up on an upload that pauses for 30 s. Our own limit is to come first.
        connector.setIdleTimeout(options.timeLimit().plusSeconds(5).toMillis());
        server.addConnector(connector);
        server.setHandler(new Routes(options, jobs, inspection));
    }

    /**
     * Returns once it is listening.
     *
     * @param temporary where it makes its folder for uploads
     * @param inspection the document that {@code POST /inspect} returns
     * @throws RequestException if it may not or cannot listen there
     */
    public static LocalService start(ServerOptions options, Path temporary, Function<MediaFile, Json> inspection)
            throws IOException {
        try {
            if (options.token() == null && !InetAddress.getAllByName(options.host())[0].isLoopbackAddress()) {
                throw new RequestException("Other machines could reach " + options.host()
                        + ", so it needs a token: give --token or set STEMSCOPE_TOKEN.");
            }
        } catch (UnknownHostException e) {
            throw new RequestException(options.host() + " is not an address of this machine.", e);
        }
        LocalService service = new LocalService(options, temporary, inspection);
        try {
            service.connector.open();
        } catch (IOException e) {
            service.close();
            throw new RequestException(
                    "Cannot listen on " + options.host() + " port " + options.port() + ": "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage() + ".",
                    e);
        }
        LifeCycle.start(service.server);
        return service;
    }

    public URI address() {
        String host = connector.getHost();
        return URI.create("http://" + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host) + ":"
                + connector.getLocalPort() + "/");
    }

    /** Waits until it has been closed. */
    public void join() throws InterruptedException {
        server.join();
    }

    @Override
    public void close() {
        LifeCycle.stop(server);
        jobs.close();
    }
}
