package org.kartotek.web.workspace;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Commands;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Parameters;
import org.kartotek.documents.DocumentId;
import org.kartotek.documents.links.EditLinkService;
import org.kartotek.http.CurrentCaller;
import org.kartotek.http.Problem;
import org.kartotek.http.PublicAddress;
import org.kartotek.http.Sessions;
import org.kartotek.records.model.RecordId;
import org.kartotek.sharing.ConversationService;
import org.kartotek.sharing.NewReply;
import org.kartotek.sharing.ShareId;
import org.kartotek.web.page.Feedback;
import org.kartotek.workspace.Bookmark;
import org.kartotek.workspace.FavouriteService;
import org.kartotek.workspace.PreferenceService;
import org.kartotek.workspace.PreferencesChange;

/** Takes the small forms that a page's script sends. It answers with the refusal as text, or with what the script needs. */
@WebServlet({"/preferences", "/favourite", "/reply", "/records/edit-link"})
public class WorkspaceForms extends HttpServlet {

    /** The keys of the session's latest replies. */
    private record SentForms(List<String> keys) implements Serializable {}

    private static final String SENT = "kartotek.sentForms";
    private static final int REMEMBERED_FORMS = 20;

    @Inject
    private PreferenceService preferences;

    @Inject
    private FavouriteService favourites;

    @Inject
    private ConversationService conversations;

    @Inject
    private EditLinkService editLinks;

    @Inject
    private CurrentCaller caller;

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (Sessions.isForged(request, request.getParameter("token"))) {
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
            return;
        }
        response.setContentType("text/plain;charset=UTF-8");
        String id = Objects.toString(request.getParameter("id"), "");
        try {
            switch (request.getServletPath()) {
                case "/preferences" -> preferences.change(caller.get(), preferencesIn(request));
                case "/favourite" -> markFavourite(request, id);
                case "/reply" -> replyOnce(request, new RecordId(id));
                default ->
                    response.getWriter()
                            .write(PublicAddress.of(
                                    request,
                                    editLinks
                                            .create(caller.get(), new DocumentId(id))
                                            .path()));
            }
        } catch (Refusal refusal) {
            response.setStatus(Problem.of(refusal).status());
            response.getWriter().write(refusal.detail());
        }
    }

    /** With no column ticked a form sends none, so it names its list too. */
    private static PreferencesChange preferencesIn(HttpServletRequest request) {
        Map<String, @Nullable Object> fields =
                new HashMap<>(Parameters.of(List.of("recordSort", "caseSort"), request::getParameter)
                        .values());
        String list = request.getParameter("columnsOf");
        if (list != null) {
            fields.put(
                    list.equals("case") ? "caseColumns" : "recordColumns",
                    List.of(Objects.requireNonNullElse(request.getParameterValues("column"), new String[0])));
        }
        if (request.getParameter("shortcuts") != null) {
            fields.put("shortcuts", Boolean.parseBoolean(request.getParameter("shortcuts")));
        }
        return Commands.of(PreferencesChange.class, fields);
    }

    private void markFavourite(HttpServletRequest request, String id) {
        Bookmark.Kind kind = "case".equals(request.getParameter("kind")) ? Bookmark.Kind.CASE : Bookmark.Kind.RECORD;
        if (Boolean.parseBoolean(request.getParameter("on"))) {
            favourites.add(caller.get(), kind, id);
        } else {
            favourites.remove(caller.get(), kind, id);
        }
    }

    private void replyOnce(HttpServletRequest request, RecordId record) {
        String key = Input.shortened(Objects.toString(request.getParameter("key"), ""), Limits.NUMBER);
        String step = Input.blankToNull(request.getParameter("step"));
        NewReply reply = Command.empty(NewReply.class)
                .with(
                        NewReply::message,
                        Objects.toString(request.getParameter("message"), "").replace("\r\n", "\n"))
                .withText(NewReply::step, step);
        HttpSession session = request.getSession();
        synchronized (session) {
            List<String> sent = session.getAttribute(SENT) instanceof SentForms forms ? forms.keys() : List.of();
            if (!sent.contains(key)) {
                conversations.reply(
                        caller.get(), record, new ShareId(Objects.toString(request.getParameter("share"), "")), reply);
                session.setAttribute(
                        SENT,
                        new SentForms(Stream.concat(Stream.of(key), sent.stream())
                                .limit(REMEMBERED_FORMS)
                                .toList()));
                Feedback.keepForNextPage(
                        request,
                        new Feedback.Banner(
                                Messages.text(step == null ? "reply.done" : "request.done." + step), false));
            }
        }
    }
}
