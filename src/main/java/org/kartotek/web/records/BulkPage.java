package org.kartotek.web.records;

import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.cases.BulkCaseEdits;
import org.kartotek.cases.CaseChange;
import org.kartotek.common.Messages;
import org.kartotek.common.input.Input;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.BulkResult;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.model.Status;
import org.kartotek.records.plans.BulkRecordEdits;
import org.kartotek.records.plans.Planner;
import org.kartotek.search.BulkSelection;
import org.kartotek.web.page.CheckStep;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Changes the records or cases in the address. The selection is fixed when the page opens, so the preview and the save cover the same ones. */
@Named
@ViewScoped
public class BulkPage implements Serializable {
    private static final int SKIPPED_SHOWN = 200;

    @Inject
    private BulkSelection selection;

    @Inject
    private BulkRecordEdits records;

    @Inject
    private BulkCaseEdits cases;

    @Inject
    private CheckStep check;

    @Inject
    private CurrentCaller caller;

    private final Form form = new Form();
    private List<RecordId> recordIds = List.of();
    private List<CaseId> caseIds = List.of();
    private boolean ofCases;
    private @Nullable BulkResult result;
    private boolean done;

    @ViewAction
    public void load() {
        ofCases = Navigation.parameter("cases") != null;
        form.with("change", ofCases ? "status" : "level");
        boolean allMatching = Navigation.parameter("all") != null;
        String query = Objects.toString(Navigation.parameter("query"), "");
        if (ofCases) {
            caseIds = allMatching ? selection.casesMatching(caller.get(), query) : Navigation.ids(CaseId::new);
        } else {
            recordIds = allMatching ? selection.recordsMatching(caller.get(), query) : Navigation.ids(RecordId::new);
        }
    }

    @FormAction
    public void save() {
        if (done) {
            return;
        }
        result = null;
        // Closing and reopening have the same effect on access, so the preview alone cannot tell them apart.
        CheckStep.Outcome<BulkResult> outcome = check.makeOnceSeen(this::planner, form.text("status"));
        result = outcome.result();
        done = outcome.saved();
    }

    public void changeField() {
        check.clear();
        result = null;
    }

    public List<SelectItem> getFields() {
        if (ofCases) {
            return List.of(
                    new SelectItem("status", Input.label("status")),
                    new SelectItem("restriction", Messages.text("case.restriction")));
        }
        return Stream.of("level", "restriction", "responsible", "case")
                .map(field -> new SelectItem(field, Input.label(field)))
                .toList();
    }

    public List<SelectItem> getStatuses() {
        return Stream.of(Status.CLOSED, Status.OPEN)
                .map(status -> new SelectItem(status.key(), Messages.text("bulk.status." + status.key())))
                .toList();
    }

    public List<BulkResult.Skipped> getSkipped() {
        return result == null
                ? List.of()
                : result.skipped().stream().limit(SKIPPED_SHOWN).toList();
    }

    public int getCount() {
        return ofCases ? caseIds.size() : recordIds.size();
    }

    public boolean isOfCases() {
        return ofCases;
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

    private Planner<BulkResult> planner() {
        String field = form.text("change");
        Form chosenField = new Form();
        chosenField.getValues().put(field, form.getValues().get(field));
        return ofCases
                ? cases.planner(caller.get(), caseIds, chosenField.all(CaseChange.class))
                : records.planner(caller.get(), recordIds, chosenField.all(RecordChange.class));
    }
}
