package org.kartotek.web.access;

import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Channel;
import org.kartotek.accessrequests.AccessRequestService;
import org.kartotek.accessrequests.AccessRequestView;
import org.kartotek.accessrequests.NewRequestDecision;
import org.kartotek.accessrequests.RequestDecision;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Precondition;
import org.kartotek.http.CurrentCaller;
import org.kartotek.sharing.SharePlan;
import org.kartotek.web.page.CheckStep;
import org.kartotek.web.page.Feedback;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Answers a request for access. Granting first shows what the share will do. */
@Named
@ViewScoped
public class RequestPage implements Serializable {

    @Inject
    private AccessRequestService requests;

    @Inject
    private CheckStep check;

    @Inject
    private CurrentCaller caller;

    private final Form form = new Form().with("until", null);
    private String id = "";
    private @Nullable AccessRequestView request;
    private @Nullable SharePlan plan;

    @ViewAction
    public void load() {
        id = Navigation.id();
        AccessRequestView found = requests.get(caller.get(), id);
        form.with("channel", found.leastChannel());
        request = found;
    }

    @FormAction
    public void review() {
        SharePlan found = requests.plan(caller.get(), id, grant());
        check.clear();
        if (!found.blocked() || found.mayWiden()) {
            check.show(() -> grant(found));
        }
        plan = found;
    }

    public void back() {
        plan = null;
    }

    @FormAction
    public void confirm() {
        SharePlan shown = Objects.requireNonNull(plan);
        try {
            grant(shown);
            Navigation.redirectAfterSave(
                    recordAddress(), "share.done", shown.party().name(), shown.right());
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.STALE) {
                throw refusal;
            }
            review();
            Feedback.show(null, Messages.text("share.planChanged"));
        }
    }

    @FormAction
    public void decline() {
        requests.decide(
                caller.get(),
                id,
                Command.empty(NewRequestDecision.class).with(NewRequestDecision::decision, RequestDecision.DECLINE),
                Precondition.ANYTHING);
        Navigation.redirectAfterSave(recordAddress(), "request.declined.done");
    }

    public List<SelectItem> getChannels() {
        return Stream.of(Channel.PARTICIPANT, Channel.SEND, Channel.SUPPLEMENTARY)
                .map(channel -> new SelectItem(channel.key(), Messages.text("request.channel." + channel.key())))
                .toList();
    }

    public Form getForm() {
        return form;
    }

    public CheckStep getCheck() {
        return check;
    }

    public @Nullable AccessRequestView getRequest() {
        return request;
    }

    public @Nullable SharePlan getPlan() {
        return plan;
    }

    private void grant(SharePlan shown) {
        requests.decide(
                caller.get(),
                id,
                grant().with(NewRequestDecision::widenRestriction, shown.mayWiden()),
                Precondition.version(shown.version()));
    }

    private NewRequestDecision grant() {
        NewRequestDecision all =
                form.all(NewRequestDecision.class).with(NewRequestDecision::decision, RequestDecision.GRANT);
        return all.until().hasValue() ? all : all.without(NewRequestDecision::until);
    }

    private String recordAddress() {
        return "/records/view?id=" + Objects.requireNonNull(request).recordId();
    }
}
