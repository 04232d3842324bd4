package org.kartotek.web.records;

import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.kartotek.common.Messages;
import org.kartotek.common.input.Input;
import org.kartotek.filing.CopyService;
import org.kartotek.filing.NewCopy;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.BulkResult;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.plans.BulkRecordEdits;
import org.kartotek.web.page.CheckStep;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Moves or copies the records in the address to a case, after showing who would gain and lose access. */
@Named
@ViewScoped
public class MovePage implements Serializable {

    private static final String MOVE = "move";
    private static final String COPY = "copy";

    @Inject
    private BulkRecordEdits edits;

    @Inject
    private CopyService copies;

    @Inject
    private CheckStep check;

    @Inject
    private CurrentCaller caller;

    private final Form form = new Form().with("transfer", MOVE).with("case", null);
    private List<RecordId> ids = List.of();
    private List<BulkResult.Skipped> skipped = List.of();

    @ViewAction
    public void load() {
        ids = Navigation.ids(RecordId::new);
    }

    @FormAction
    public void save() {
        String target = form.text("case");
        if (target.isEmpty()) {
            throw Input.missing("case");
        }
        String choices = form.text("transfer") + target;
        String next = "/cases/view?id=" + target;
        skipped = List.of();
        if (form.text("transfer").equals(COPY)) {
            Runnable copy = () -> copies.copy(caller.get(), ids, form.all(NewCopy.class));
            if (check.passesForNewRecords(copy, choices)) {
                copy.run();
                Navigation.redirectAfterSave(next, "move.copied", ids.size());
            }
            return;
        }
        CheckStep.Outcome<BulkResult> outcome =
                check.makeOnceSeen(() -> edits.planner(caller.get(), ids, form.all(RecordChange.class)), choices);
        skipped = outcome.result().skipped();
        if (outcome.saved()) {
            Navigation.redirectAfterSave(next, "move.moved", outcome.result().accepted(), skipped.size());
        }
    }

    public List<SelectItem> getTransfers() {
        return Stream.of(MOVE, COPY)
                .map(key -> new SelectItem(key, Messages.text("move." + key)))
                .toList();
    }

    public int getCount() {
        return ids.size();
    }

    public List<BulkResult.Skipped> getSkipped() {
        return skipped;
    }

    public Form getForm() {
        return form;
    }

    public CheckStep getCheck() {
        return check;
    }
}
