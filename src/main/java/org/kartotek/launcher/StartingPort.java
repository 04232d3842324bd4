package org.kartotek.launcher;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;

/**
 * Answers 503 on the portal's port until Payara takes the socket over. The JDK's own HTTP server cannot give its socket
 * away, and between closing and binding again the port would refuse connections.
 */
final class StartingPort {
    /** How far the application has come with an index that it builds from nothing, as after an upgrade. */
    record IndexProgress(String index, int percent) {
        private static final int SECONDS_BETWEEN_LINES = 10;

        /** The application reports it in a system property. */
        static Optional<IndexProgress> latest() {
            return Optional.ofNullable(System.getProperty("kartotek.indexing"))
                    .map(text -> text.split(" ", 2))
                    .map(parts -> new IndexProgress(parts[0], Integer.parseInt(parts[1])));
        }

        /** Prints the progress now and then, and a last time when the returned task is run. */
        static Runnable printOn(PrintStream console) {
            AtomicReference<Optional<IndexProgress>> printed = new AtomicReference<>(Optional.empty());
            Runnable print = () -> {
                Optional<IndexProgress> now = latest();
                if (!printed.getAndSet(now).equals(now)) {
                    now.ifPresent(progress -> console.println(progress.sentence()));
                }
            };
            ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
            Future<?> printing =
                    timer.scheduleWithFixedDelay(print, SECONDS_BETWEEN_LINES, SECONDS_BETWEEN_LINES, TimeUnit.SECONDS);
            return () -> {
                printing.cancel(false);
                timer.shutdown();
                print.run();
            };
        }

        String sentence() {
            return "Building the index of " + index + ": " + percent + "%";
        }
    }

    private static final int BACKLOG = 4_096;
    private static final int THREADS = 16;
    private static final int TIMEOUT_MILLIS = 5_000;
    private static final int REQUEST_LINE_START = 200;
    private static final long MOST_BYTES_IGNORED = 1 << 20;

    private final ServerSocketChannel port = ServerSocketChannel.open();
    private final Selector selector = Selector.open();
    private final ExecutorService answering = Executors.newFixedThreadPool(THREADS);
    private final Thread accepting = new Thread(this::accept, "starting port");
    private final String page = Server.resource("starting.html");
    private final @Nullable SSLSocketFactory tls;
    private volatile boolean released;

    private StartingPort(@Nullable SSLSocketFactory tls) throws IOException {
        this.tls = tls;
    }

    static StartingPort open(Endpoint endpoint) throws IOException, GeneralSecurityException {
        Tls tls = endpoint.tls();
        StartingPort starting = new StartingPort(tls == null ? null : tls.serverSockets());
        starting.port
                .bind(new InetSocketAddress(endpoint.host(), endpoint.port()), BACKLOG)
                .configureBlocking(false)
                .register(starting.selector, SelectionKey.OP_ACCEPT);
        starting.accepting.start();
        return starting;
    }

    /** Stops answering. The socket stays open, so new connections wait for its next owner. */
    ServerSocketChannel release() throws IOException, InterruptedException {
        released = true;
        selector.wakeup();
        accepting.join();
        selector.close();
        answering.shutdown();
        return port;
    }

    private void accept() {
        while (!released) {
            try {
                selector.select();
                selector.selectedKeys().clear();
                SocketChannel connection = port.accept();
                if (connection != null) {
                    answering.execute(() -> answer(connection.socket()));
                }
            } catch (IOException e) {
                logLostConnection(e);
            }
        }
    }

    private void answer(Socket plain) {
        try (plain;
                Socket socket = tls == null ? plain : tls.createSocket(plain, null, true)) {
            socket.setSoTimeout(TIMEOUT_MILLIS);
            BufferedReader request =
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.ISO_8859_1));
            StringBuilder line = new StringBuilder();
            for (int next = request.read(); next >= ' ' && line.length() < REQUEST_LINE_START; next = request.read()) {
                line.append((char) next);
            }
            socket.getOutputStream().write(response(line.toString()).getBytes(StandardCharsets.UTF_8));
            socket.shutdownOutput();
            // Closing with input unread would reset the connection, and the client might lose the answer.
            long ignored = 0;
            while (ignored < MOST_BYTES_IGNORED && request.read() >= 0) {
                ignored++;
            }
        } catch (IOException e) {
            logLostConnection(e);
        }
    }

    private String response(String requestLine) {
        String path = requestLine.replaceFirst("^\\S+ ([^ ?]*).*", "$1");
        String type = "text/html; charset=UTF-8";
        Optional<IndexProgress> indexing = IndexProgress.latest().filter(progress -> progress.percent() < 100);
        String body = page.replace(
                "<!-- progress -->",
                indexing.map(progress -> "<p>" + progress.sentence() + "</p>").orElse(""));
        if (path.equals("/health") || path.startsWith("/api/v1/health")) {
            type = "application/json";
            body = "{\"status\":\"starting\"}";
        } else if (path.startsWith("/api/")) {
            type = "application/problem+json";
            body = "{\"status\":503,\"code\":\"starting\",\"detail\":\"Kartotek is starting.\"}";
        } else if (path.startsWith("/scim/")) {
            type = "application/scim+json";
            body = "{\"schemas\":[\"urn:ietf:params:scim:api:messages:2.0:Error\"],\"status\":\"503\","
                    + "\"detail\":\"Kartotek is starting.\"}";
        }
        return String.join(
                "\r\n",
                "HTTP/1.1 503 Service Unavailable",
                "Retry-After: 5",
                "Cache-Control: no-store",
                "Connection: close",
                "Content-Type: " + type,
                "Content-Length: " + body.getBytes(StandardCharsets.UTF_8).length,
                "",
                requestLine.startsWith("HEAD ") ? "" : body);
    }

    private static void logLostConnection(IOException cause) {
        Logger.getLogger(StartingPort.class.getName()).log(Level.FINE, "A connection got no answer.", cause);
    }
}
