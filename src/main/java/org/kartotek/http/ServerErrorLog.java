package org.kartotek.http;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Logs each answer with the status 500. The address is left out, since it may hold a record's content. */
final class ServerErrorLog {
    private static final Logger LOG = Logger.getLogger(ServerErrorLog.class.getName());
    private static final String LOGGED = "kartotek.failureLogged";

    private ServerErrorLog() {}

    /** An exception from outside a page or route, as from authentication, arrives as a request attribute. */
    static void log(HttpServletRequest request, HttpServletResponse response) {
        if (response.getStatus() == HttpServletResponse.SC_INTERNAL_SERVER_ERROR
                && request.getAttribute(LOGGED) == null) {
            request.setAttribute(LOGGED, true);
            Throwable thrown = (Throwable) request.getAttribute(RequestDispatcher.ERROR_EXCEPTION);
            LOG.log(Level.SEVERE, "A request was answered with status 500.", thrown);
        }
    }
}
