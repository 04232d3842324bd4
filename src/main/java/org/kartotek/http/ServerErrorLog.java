package org.kartotek.http;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Logs each answer with the status 500, whichever part of the server gave it. The address is left out, since it may hold content. */
final class ServerErrorLog {
    private static final Logger LOG = Logger.getLogger(ServerErrorLog.class.getName());
    private static final String LOGGED = "kartotek.failureLogged";

    private ServerErrorLog() {}

    /** What was thrown outside a page or route, as in authentication, reaches the error page as an attribute. */
    static void log(HttpServletRequest request, HttpServletResponse response) {
        if (response.getStatus() == HttpServletResponse.SC_INTERNAL_SERVER_ERROR
                && request.getAttribute(LOGGED) == null) {
            request.setAttribute(LOGGED, true);
            Throwable thrown = (Throwable) request.getAttribute(RequestDispatcher.ERROR_EXCEPTION);
            LOG.log(Level.SEVERE, "A request was answered with status 500.", thrown);
        }
    }
}
