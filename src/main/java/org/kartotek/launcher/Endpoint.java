package org.kartotek.launcher;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.UnknownHostException;
import org.jspecify.annotations.Nullable;

/** The address and port on which the server listens, and its key if it uses HTTPS. */
record Endpoint(InetAddress host, int port, @Nullable Tls tls) {
    /** Checks that the port is free. Payara would take many seconds to find out, and then print a stack trace. */
    static Endpoint requireFree(String bind, int port, @Nullable Tls tls) throws CannotStart {
        if (port < 1 || port > 65_535) {
            throw new CannotStart("The port must be between 1 and 65535, not " + port + ".");
        }
        try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getByName(bind))) {
            return new Endpoint(probe.getInetAddress(), port, tls);
        } catch (UnknownHostException e) {
            throw new CannotStart("'" + bind + "' is not an address. Choose one of this machine's with --bind.");
        } catch (IOException e) {
            throw new CannotStart("Cannot listen on port " + port + " of " + bind + ": " + e.getMessage()
                    + ". Choose another with --port or --bind.");
        }
    }

    /** Finds a free port on loopback, for Payara to use until it is ready. */
    Endpoint interim() throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return new Endpoint(probe.getInetAddress(), probe.getLocalPort(), tls);
        }
    }

    URI address() {
        InetAddress reachable = host.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : host;
        return URI.create((tls == null ? "http://" : "https://")
                + (reachable instanceof Inet6Address
                        ? "[" + reachable.getHostAddress() + "]"
                        : reachable.getHostAddress())
                + ":" + port + "/");
    }
}
