package org.kartotek.web.access;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.UserLocale;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.model.RecordId;
import org.kartotek.sharing.ShareChange;
import org.kartotek.sharing.ShareId;
import org.kartotek.sharing.ShareService;
import org.kartotek.sharing.ShareView;
import org.kartotek.web.page.Feedback;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Sets, moves or removes the end of a share. */
@Named
@ViewScoped
public class ShareEndPage implements Serializable {

    @Inject
    private ShareService shares;

    @Inject
    private CurrentCaller caller;

    private RecordId record;
    private String shareId = "";
    private ShareView share;
    private Form form;

    @ViewAction
    public void load() {
        record = new RecordId(Navigation.id());
        shareId = Objects.toString(Navigation.parameter("share"), "");
        share = findShare();
        form = current();
    }

    @FormAction
    public void save() {
        form.submit(
                () -> {
                    ShareChange change = form.all(ShareChange.class);
                    Instant until = shares.change(
                                    caller.get(), record, new ShareId(shareId), change, form.precondition())
                            .until();
                    if (!Objects.equals(until, change.until().end())) {
                        Feedback.warn(Messages.text("share.endsWithSharer"));
                    }
                    String address = "/records/view?id=" + record;
                    if (until == null) {
                        Navigation.redirectAfterSave(
                                address, "share.end.removed", share.party().name());
                    } else {
                        Navigation.redirectAfterSave(
                                address, "share.end.saved", share.party().name(), Messages.end(until));
                    }
                },
                () -> {
                    share = findShare();
                    return current();
                });
    }

    public RecordId getRecord() {
        return record;
    }

    public ShareView getShare() {
        return share;
    }

    public Form getForm() {
        return form;
    }

    private ShareView findShare() {
        return shares.list(caller.get(), record).stream()
                .filter(found -> !found.withdrawn() && Long.toString(found.id()).equals(shareId))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("share"));
    }

    private Form current() {
        Instant until = share.until();
        if (until == null) {
            return new Form(share.version()).with("until", null);
        }
        LocalDateTime end = LocalDateTime.ofInstant(until, UserLocale.current().zone());
        boolean isWholeDay = end.toLocalTime().equals(LocalTime.MIDNIGHT);
        return new Form(share.version())
                .with(
                        "until",
                        isWholeDay ? end.toLocalDate().minusDays(1) : end.truncatedTo(ChronoUnit.MINUTES),
                        Messages.end(until));
    }
}
