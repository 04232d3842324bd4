package org.kartotek.web.frame;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Command;
import org.kartotek.http.CurrentCaller;
import org.kartotek.http.RequestKind;
import org.kartotek.http.Sessions;
import org.kartotek.inbox.InboxService;
import org.kartotek.organisation.notices.NoticeService;
import org.kartotek.search.saved.NewSavedSearch;
import org.kartotek.search.saved.SavedSearchId;
import org.kartotek.search.saved.SavedSearchService;
import org.kartotek.web.page.Feedback;

/** Handles the small forms on pages that keep no view state. The session's token guards them against forgery. */
@WebServlet({RequestKind.SIGN_OUT, "/dismiss-notice", "/mark-read", "/save-search", "/remove-search"})
public class FrameForms extends HttpServlet {
    @Inject
    private NoticeService notices;

    @Inject
    private InboxService inbox;

    @Inject
    private SavedSearchService searches;

    @Inject
    private CurrentCaller caller;

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (Sessions.isForged(request, request.getParameter("token"))) {
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
        } else if (request.getServletPath().equals(RequestKind.SIGN_OUT)) {
            Sessions.end(request);
            response.sendRedirect("/signed-out");
        } else {
            String next = "/home";
            try {
                next = act(request);
            } catch (Refusal refusal) {
                Feedback.keepForNextPage(request, new Feedback.Banner(refusal.detail(), true));
            }
            response.sendRedirect(next);
        }
    }

    /** Returns the address to go on to. */
    private String act(HttpServletRequest request) {
        String id = Objects.toString(request.getParameter("id"), "");
        switch (request.getServletPath()) {
            case "/dismiss-notice" -> notices.dismiss(caller.get(), id);
            case "/mark-read" -> inbox.markRead(caller.get(), null);
            case "/remove-search" -> searches.remove(caller.get(), new SavedSearchId(id));
            default -> {
                NewSavedSearch search = Command.empty(NewSavedSearch.class)
                        .with(NewSavedSearch::name, request.getParameter("name"))
                        .with(NewSavedSearch::query, request.getParameter("query"));
                SavedSearchService.Search saved = searches.save(caller.get(), search);
                Feedback.keepForNextPage(
                        request, new Feedback.Banner(Messages.text("admin.saved", saved.name()), false));
                return "/records/list?" + saved.query();
            }
        }
        return "/home";
    }
}
