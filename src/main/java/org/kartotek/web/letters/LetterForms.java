package org.kartotek.web.letters;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.kartotek.approvals.ApprovalId;
import org.kartotek.approvals.ApprovalService;
import org.kartotek.approvals.ApprovalView;
import org.kartotek.approvals.NewDecision;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Precondition;
import org.kartotek.http.CurrentCaller;
import org.kartotek.http.Problem;
import org.kartotek.http.Sessions;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.model.RecordId;
import org.kartotek.sending.DispatchId;
import org.kartotek.sending.DispatchService;
import org.kartotek.sending.DispatchView;
import org.kartotek.sending.NewDispatchDecision;
import org.kartotek.versions.DraftChange;
import org.kartotek.versions.DraftService;
import org.kartotek.web.page.Feedback;

/** Takes the small forms for approvals, dispatches and drafts. Each names the version that it was shown, so sending it twice acts once. */
@WebServlet({"/approval-decision", "/dispatch-decision", "/draft"})
public class LetterForms extends HttpServlet {

    @Inject
    private ApprovalService approvals;

    @Inject
    private DispatchService dispatches;

    @Inject
    private DraftService drafts;

    @Inject
    private CurrentCaller caller;

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (Sessions.isForged(request, request.getParameter("token"))) {
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
            return;
        }
        response.setContentType("text/plain;charset=UTF-8");
        RecordId record = new RecordId(text(request, "id"));
        try {
            switch (request.getServletPath()) {
                case "/approval-decision" -> confirm(request, actOnApproval(request, record));
                case "/dispatch-decision" -> confirm(request, actOnDispatch(request, record));
                default -> keepDraft(request, record);
            }
        } catch (Refusal refusal) {
            response.setStatus(Problem.of(refusal).status());
            response.getWriter()
                    .write(refusal.kind() == Refusal.Kind.STALE ? Messages.text("decision.stale") : refusal.detail());
        }
    }

    /** Returns the confirmation. */
    private String actOnApproval(HttpServletRequest request, RecordId record) {
        ApprovalId id = new ApprovalId(text(request, "approval"));
        Precondition asShown = Precondition.version(text(request, "version"));
        String action = text(request, "decision");
        ApprovalView after = switch (action) {
            case "cancel" -> approvals.cancel(caller.get(), record, id, asShown);
            case "remind" -> approvals.remind(caller.get(), record, id, asShown);
            default ->
                approvals.decide(
                        caller.get(),
                        record,
                        id,
                        Command.empty(NewDecision.class)
                                .withText(NewDecision::decision, action)
                                .with(NewDecision::comment, text(request, "comment")),
                        asShown);
        };
        String next = after.waitsFor().map(NamedParty::name).orElse(after.by().name());
        return Messages.text(
                "approval.done."
                        + (action.equals("remind") ? action : after.status().key()),
                next);
    }

    private String actOnDispatch(HttpServletRequest request, RecordId record) {
        NewDispatchDecision decision = Command.empty(NewDispatchDecision.class)
                .withText(NewDispatchDecision::decision, text(request, "decision"));
        DispatchView after = dispatches.decide(
                caller.get(),
                record,
                new DispatchId(text(request, "dispatch")),
                decision,
                Precondition.version(text(request, "version")));
        return Messages.text("dispatch.now." + after.status().key());
    }

    private void keepDraft(HttpServletRequest request, RecordId record) {
        if (request.getParameter("html") == null) {
            drafts.discard(caller.get(), record);
        } else {
            drafts.save(
                    caller.get(),
                    record,
                    Command.empty(DraftChange.class).with(DraftChange::html, text(request, "html")));
        }
    }

    private static void confirm(HttpServletRequest request, String text) {
        Feedback.keepForNextPage(request, new Feedback.Banner(text, false));
    }

    private static String text(HttpServletRequest request, String name) {
        return Objects.toString(request.getParameter(name), "").replace("\r\n", "\n");
    }
}
