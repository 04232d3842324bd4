package org.kartotek.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Input;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.BulkResult;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.plans.Planner;
import org.kartotek.recovery.BulkRecovery;
import org.kartotek.recovery.Recovery;
import org.kartotek.recovery.RecoveryService;
import org.kartotek.review.findings.FindingService;
import org.kartotek.web.page.CheckStep;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Recovers the cases in the address, or all of an authority's that nobody can open. */
@Named
@ViewScoped
public class CasesRecoveryPage implements Serializable {
    @Inject
    private FindingService findings;

    @Inject
    private RecoveryService recovery;

    @Inject
    private CheckStep check;

    @Inject
    private CurrentCaller caller;

    private final Form form = new Form();
    private @Nullable String authority;
    private boolean all;
    private int count;
    private List<CaseId> ids = List.of();
    private @Nullable BulkResult result;
    private boolean done;

    @ViewAction
    public void load() {
        authority = Navigation.parameter("authority");
        all = Navigation.parameter("all") != null;
        ids = all ? unreachable() : Navigation.ids(CaseId::new);
        count = ids.size();
    }

    @FormAction
    public void recover() {
        if (done) {
            return;
        }
        result = null;
        if (all) {
            ids = unreachable();
        }
        if (ids.isEmpty()) {
            check.clear();
            throw Refusal.invalid("heldBy", "required.cases");
        }
        // The preview compares rights to records, so it does not reflect a case that has none.
        CheckStep.Outcome<BulkResult> outcome = check.makeOnceSeen(this::planner, form.text("responsible") + ids);
        result = outcome.result();
        done = outcome.saved();
    }

    public String getFindingsAddress() {
        return Navigation.address(
                "/review/findings",
                authority == null
                        ? Map.of("kind", "unreachable_case")
                        : Map.of("kind", "unreachable_case", "authority", authority));
    }

    public int getCount() {
        return count;
    }

    public boolean isAll() {
        return all;
    }

    public Form getForm() {
        return form;
    }

    public CheckStep getCheck() {
        return check;
    }

    public @Nullable BulkResult getResult() {
        return result;
    }

    public boolean isDone() {
        return done;
    }

    private List<CaseId> unreachable() {
        BulkRecovery selection = Command.empty(BulkRecovery.class)
                .with(BulkRecovery::all, true)
                .with(BulkRecovery::authority, authority)
                .withText(BulkRecovery::heldBy, Input.blankToNull(form.text("heldBy")));
        return findings.casesToRecover(caller.get(), selection);
    }

    private Planner<BulkResult> planner() {
        return recovery.planner(caller.get(), ids, form.all(Recovery.class));
    }
}
