package org.kartotek.setup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.kartotek.approvals.ApprovalId;
import org.kartotek.approvals.ApprovalRequestService;
import org.kartotek.approvals.ApprovalRouteService;
import org.kartotek.approvals.ApprovalService;
import org.kartotek.approvals.NewApproval;
import org.kartotek.approvals.NewApprovalRoute;
import org.kartotek.approvals.NewDecision;
import org.kartotek.common.Caller;
import org.kartotek.common.input.Precondition;
import org.kartotek.letters.ReplyService;
import org.kartotek.letters.TemplateChoice;
import org.kartotek.letters.templates.TemplateChange;
import org.kartotek.letters.templates.TemplateService;
import org.kartotek.records.model.RecordId;
import org.kartotek.sending.NewDispatch;
import org.kartotek.sending.SendingService;

/** The demo's steps for templates, replies, approvals and sending. */
@ApplicationScoped
public class DemoLetters {

    @Inject
    private TemplateService templates;

    @Inject
    private ReplyService replies;

    @Inject
    private ApprovalRequestService requests;

    @Inject
    private ApprovalService approvals;

    @Inject
    private ApprovalRouteService routes;

    @Inject
    private SendingService sending;

    void run(Caller caller, DemoStep step) {
        Precondition any = Precondition.ANYTHING;
        try {
            switch (step.json().getString("do")) {
                case "template" ->
                    step.ids()
                            .put(
                                    step.name(),
                                    templates
                                            .create(caller, step.command(TemplateChange.class), null)
                                            .id());
                case "answer" -> {
                    RecordId original = RecordId.of(step.id(step.json().getString("to")));
                    step.ids()
                            .put(
                                    step.name(),
                                    replies.reply(caller, original, step.command(TemplateChoice.class))
                                            .record()
                                            .summary()
                                            .id());
                }
                case "route" -> routes.save(caller, step.command(NewApprovalRoute.class));
                case "askApproval" -> requests.request(caller, step.record(), step.command(NewApproval.class), any);
                case "decideApproval" -> {
                    ApprovalId newest = ApprovalId.of(
                            approvals.list(caller, step.record()).getFirst().id());
                    approvals.decide(caller, step.record(), newest, step.command(NewDecision.class), any);
                }
                case "sendOut" -> sending.send(caller, step.record(), step.command(NewDispatch.class), any);
                default -> throw new IllegalArgumentException("Unknown step: " + step.json());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
