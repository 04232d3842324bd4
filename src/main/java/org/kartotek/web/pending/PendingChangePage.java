package org.kartotek.web.pending;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Precondition;
import org.kartotek.http.CurrentCaller;
import org.kartotek.secondperson.PendingChange;
import org.kartotek.secondperson.PendingChangeService;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Shows what a held change would do, and confirms it only if that is still so. */
@Named
@ViewScoped
public class PendingChangePage implements Serializable {
    private static final int LINES_SHOWN = 300;
    private static final String LIST = "/admin/pending-changes";

    @Inject
    private PendingChangeService changes;

    @Inject
    private CurrentCaller caller;

    private String id = "";
    private PendingChange.Review review;

    @ViewAction
    public void load() {
        id = Navigation.id();
        review = changes.review(caller.get(), id);
    }

    @FormAction
    public void confirm() {
        try {
            PendingChange change = changes.confirm(caller.get(), id, Precondition.version(review.version()));
            Navigation.redirectAfterSave(LIST, "pending.done." + change.status().key(), change.text());
        } catch (Refusal refusal) {
            review = changes.review(caller.get(), id);
            throw refusal.kind() == Refusal.Kind.STALE ? Refusal.conflict("effect_changed") : refusal;
        }
    }

    @FormAction
    public void reject() {
        Navigation.redirectAfterSave(
                LIST, "pending.done.rejected", changes.reject(caller.get(), id).text());
    }

    @FormAction
    public void withdraw() {
        changes.withdraw(caller.get(), id);
        Navigation.redirectAfterSave(
                LIST, "pending.done.withdrawn", review.change().text());
    }

    public List<String> getLines() {
        return review.changes().stream().limit(LINES_SHOWN).toList();
    }

    public PendingChange.Review getReview() {
        return review;
    }
}
