package org.kartotek.web.letters;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.approvals.ApprovalPlan;
import org.kartotek.approvals.ApprovalRequestService;
import org.kartotek.approvals.ApprovalRouteId;
import org.kartotek.approvals.ApprovalRouteService;
import org.kartotek.approvals.ApprovalService;
import org.kartotek.approvals.ApprovalView;
import org.kartotek.approvals.NewApproval;
import org.kartotek.approvals.NewApprovalRoute;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Precondition;
import org.kartotek.http.CurrentCaller;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.model.RecordId;
import org.kartotek.sharing.SharePlan;
import org.kartotek.web.page.CheckStep;
import org.kartotek.web.page.Feedback;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.PastDeadlineWarning;
import org.kartotek.web.page.ViewAction;

/** Asks for an approval in two steps: choose, then check what it will do. */
@Named
@ViewScoped
public class ApprovalPage implements Serializable {

    @Inject
    private RecordService records;

    @Inject
    private ApprovalService approvals;

    @Inject
    private ApprovalRequestService requests;

    @Inject
    private ApprovalRouteService routeService;

    @Inject
    private CheckStep check;

    @Inject
    private CurrentCaller caller;

    private RecordSummary record;
    private List<ApprovalRouteService.Route> routes = List.of();
    private final Form form = new Form();
    private @Nullable ApprovalPlan plan;

    /** It begins with the steps of the record's last approval, since a returned letter mostly goes the same way again. */
    @ViewAction
    public void load() {
        record = records.getForChanging(caller.get(), new RecordId(Navigation.id()))
                .summary();
        routes = routeService.list(caller.get());
        List<NamedParty> steps = approvals.list(caller.get(), id()).stream()
                .limit(1)
                .flatMap(last -> last.steps().stream())
                .map(ApprovalView.Step::party)
                .toList();
        form.with("steps", steps).with("message", null).with("deadline", null).with("routeName", null);
    }

    public void use(ApprovalRouteService.Route route) {
        form.with("steps", route.steps());
    }

    @FormAction
    public void remove(ApprovalRouteService.Route route) {
        routeService.remove(caller.get(), ApprovalRouteId.of(route.id()));
        routes = routeService.list(caller.get());
    }

    @FormAction
    public void review() {
        plan = null;
        ApprovalPlan found = requests.plan(caller.get(), id(), form.all(NewApproval.class));
        Input.optional("routeName", form.text("routeName"), Limits.NAME);
        check.show(() -> request(found));
        plan = found;
    }

    public void back() {
        plan = null;
    }

    @FormAction
    public void confirm() {
        ApprovalPlan shown = Objects.requireNonNull(plan);
        if (!form.text("routeName").isBlank()) {
            routeService.save(
                    caller.get(),
                    form.all(NewApprovalRoute.class).with(NewApprovalRoute::name, form.text("routeName")));
        }
        try {
            ApprovalView approval = request(shown);
            Navigation.redirectAfterSave(
                    "/records/view?id=" + record.id(),
                    "approval.requested",
                    approval.steps().getFirst().party().name());
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.STALE) {
                throw refusal;
            }
            review();
            Feedback.show(null, Messages.text("share.planChanged"));
        }
    }

    public @Nullable LocalDate getDeadline() {
        return Input.date("deadline", form.text("deadline"));
    }

    public String getDeadlineWarning() {
        return PastDeadlineWarning.warning(form).orElse("");
    }

    public @Nullable SharePlan getRaisingLevel() {
        return plan == null ? null : plan.raisingLevel().orElse(null);
    }

    public @Nullable ApprovalPlan getPlan() {
        return plan;
    }

    public RecordSummary getRecord() {
        return record;
    }

    public List<ApprovalRouteService.Route> getRoutes() {
        return routes;
    }

    public Form getForm() {
        return form;
    }

    public CheckStep getCheck() {
        return check;
    }

    private ApprovalView request(ApprovalPlan shown) {
        return requests.request(
                caller.get(),
                id(),
                form.all(NewApproval.class)
                        .with(NewApproval::widenRestriction, !shown.blocked().isEmpty()),
                Precondition.version(shown.version()));
    }

    private RecordId id() {
        return RecordId.of(record.id());
    }
}
