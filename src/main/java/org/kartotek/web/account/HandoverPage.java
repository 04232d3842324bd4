package org.kartotek.web.account;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Input;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.plans.Planner;
import org.kartotek.recovery.Handover;
import org.kartotek.recovery.HandoverService;
import org.kartotek.web.page.CheckStep;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.ViewAction;

@Named
@ViewScoped
public class HandoverPage extends OwnerPage {
    @Inject
    private HandoverService handovers;

    @Inject
    private CheckStep check;

    @Inject
    private CurrentCaller caller;

    private final Form form = new Form();
    private HandoverService.@Nullable Result result;
    private boolean done;

    @ViewAction
    public void load() {
        findOwner();
    }

    @FormAction
    public void save() {
        result = null;
        CheckStep.Outcome<HandoverService.Result> outcome = check.makeOnceSeen(this::planner, "");
        result = outcome.result();
        done = done || outcome.saved();
    }

    public Form getForm() {
        return form;
    }

    public CheckStep getCheck() {
        return check;
    }

    public HandoverService.@Nullable Result getResult() {
        return result;
    }

    public boolean isDone() {
        return done;
    }

    private Planner<HandoverService.Result> planner() {
        String successor = Input.blankToNull(form.key("successor"));
        Handover handover = Command.empty(Handover.class).with(Handover::successor, successor);
        return handovers.planner(caller.get(), username(), handover);
    }
}
