package org.kartotek.web.page;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Objects;
import org.kartotek.http.CurrentCaller;
import org.kartotek.http.Route;
import org.kartotek.http.Sessions;
import org.kartotek.organisation.NoticeService;

/** The two buttons that can be on any page. They are plain forms, so that a list page needs no view state. */
@WebServlet({Route.SIGN_OUT, "/dismiss-notice"})
public class FrameForms extends HttpServlet {
    @Inject
    private NoticeService notices;

    @Inject
    private CurrentCaller caller;

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        byte[] given = Objects.toString(request.getParameter("token"), "").getBytes(StandardCharsets.UTF_8);
        if (Sessions.formToken(request)
                .filter(token -> !MessageDigest.isEqual(given, token.getBytes(StandardCharsets.UTF_8)))
                .isPresent()) {
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
        } else if (request.getServletPath().equals(Route.SIGN_OUT)) {
            Sessions.end(request);
            response.sendRedirect("/signed-out");
        } else {
            String id = request.getParameter("id");
            // It may have been dismissed in another tab.
            if (notices.list(caller.get()).stream()
                    .anyMatch(notice -> Long.toString(notice.id()).equals(id))) {
                notices.dismiss(caller.get(), id);
            }
            response.sendRedirect("/home");
        }
    }
}
