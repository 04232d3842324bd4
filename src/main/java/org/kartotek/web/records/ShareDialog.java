package org.kartotek.web.records;

import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Channel;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Precondition;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.model.RecordId;
import org.kartotek.settings.Setting;
import org.kartotek.settings.SettingsService;
import org.kartotek.sharing.NewShare;
import org.kartotek.sharing.SharePlan;
import org.kartotek.sharing.ShareService;
import org.kartotek.sharing.ShareView;
import org.kartotek.web.page.CheckStep;
import org.kartotek.web.page.Feedback;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.PastDeadlineWarning;
import org.kartotek.web.page.ViewAction;

/** Shares in two steps: choose, then check what it will do. */
@Named
@ViewScoped
public class ShareDialog implements Serializable {
    @Inject
    private RecordService records;

    @Inject
    private ShareService shares;

    @Inject
    private CheckStep check;

    @Inject
    private CurrentCaller caller;

    @Inject
    private SettingsService settings;

    private final Form form = new Form()
            .with("channel", Channel.SEND)
            .with("party", null)
            .with("message", null)
            .with("until", null);
    private @Nullable SharePlan plan;
    private @Nullable RecordSummary record;

    /** For the page that shares the record in its address, which a list shows as a dialog. */
    @ViewAction
    public void load() {
        record = records.summary(caller.get(), new RecordId(Navigation.id()));
    }

    public void open(RecordSummary shown, String channel) {
        record = shown;
        form.with("channel", channel);
        plan = null;
    }

    @FormAction
    public void review() {
        SharePlan found = shares.plan(caller.get(), id(), newShare());
        check.clear();
        if (!found.blocked() || found.mayWiden()) {
            check.show(() -> share(found));
        }
        plan = found;
    }

    public void back() {
        plan = null;
    }

    @FormAction
    public void confirm() {
        SharePlan shownPlan = Objects.requireNonNull(plan);
        try {
            ShareView share = share(shownPlan);
            Navigation.redirectAfterSave(
                    RecordPage.address(id()),
                    shownPlan.raisesLevel() ? "share.doneAndRaised" : "share.done",
                    share.party().name(),
                    share.right(),
                    shownPlan.levelAfter());
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.STALE) {
                throw refusal;
            }
            review();
            Feedback.show(null, Messages.text("share.planChanged"));
        }
    }

    public List<SelectItem> getChannels() {
        return NewShare.CHANNELS.stream()
                .filter(channel -> record == null || record.myRight().atLeast(channel.rightNeeded()))
                .map(channel -> new SelectItem(channel.key(), Messages.text("channel." + channel.key() + ".explained")))
                .toList();
    }

    public @Nullable LocalDate getDeadline() {
        String deadline = form.text("deadline");
        return newShare().deadline().isGiven() && !deadline.isEmpty() ? LocalDate.parse(deadline) : null;
    }

    public String getDeadlineWarning() {
        return getDeadline() == null ? "" : PastDeadlineWarning.warning(form).orElse("");
    }

    public @Nullable RecordSummary getRecord() {
        return record;
    }

    public CheckStep getCheck() {
        return check;
    }

    public Form getForm() {
        return form;
    }

    public @Nullable SharePlan getPlan() {
        return plan;
    }

    public String getEndHint() {
        String days = settings.organisation(caller.get()).values().get(Setting.SHARE_DAYS.name());
        return days == null ? Messages.text("share.end.hint") : Messages.text("share.end.hint.default", days);
    }

    private ShareView share(SharePlan shownPlan) {
        return shares.share(
                caller.get(),
                id(),
                newShare().with(NewShare::widenRestriction, shownPlan.mayWiden()),
                Precondition.version(shownPlan.version()));
    }

    private RecordId id() {
        return record == null ? new RecordId("") : RecordId.of(record.id());
    }

    private NewShare newShare() {
        NewShare typed = form.all(NewShare.class);
        NewShare all = typed.until().hasValue() ? typed : typed.without(NewShare::until);
        boolean isRequest = form.text("channel").equals(Channel.REQUEST.key());
        return isRequest ? all : all.without(NewShare::deadline);
    }
}
