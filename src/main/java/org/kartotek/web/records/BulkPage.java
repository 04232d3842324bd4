package org.kartotek.web.records;

import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Edit;
import org.kartotek.common.Input;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.Bulk;
import org.kartotek.records.CaseService;
import org.kartotek.records.RecordService;
import org.kartotek.search.Selections;
import org.kartotek.web.page.CheckStep;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Changes the records or cases in the address. They are fixed when the page opens, so the preview is of what is saved. */
@Named
@ViewScoped
public class BulkPage implements Serializable {
    private static final int SKIPPED_SHOWN = 200;

    @Inject
    private Selections selections;

    @Inject
    private RecordService records;

    @Inject
    private CaseService cases;

    @Inject
    private CheckStep check;

    @Inject
    private CurrentCaller caller;

    private final Form form = new Form();
    private List<String> ids = List.of();
    private boolean ofCases;
    private @Nullable Bulk result;
    private boolean done;

    @ViewAction
    public void load() {
        ofCases = Navigation.parameter("cases") != null;
        form.with("change", ofCases ? "restriction" : "level");
        ids = Navigation.parameter("all") != null && !ofCases
                ? selections.of(caller.get(), new Edit().set("query", Navigation.parameter("query")))
                : Stream.ofNullable(Navigation.request().getParameterValues("id"))
                        .flatMap(Arrays::stream)
                        .distinct()
                        .toList();
    }

    @FormAction
    public void save() {
        result = null;
        if (check.passesOnceSeen(this::apply)) {
            apply();
            done = true;
        }
    }

    public void changeField() {
        check.clear();
        result = null;
    }

    public List<SelectItem> getFields() {
        return Stream.of("level", "restriction", "responsible", "case")
                .map(field -> new SelectItem(field, Input.label(field)))
                .toList();
    }

    public List<Bulk.Skipped> getSkipped() {
        return result == null
                ? List.of()
                : result.skipped().stream().limit(SKIPPED_SHOWN).toList();
    }

    public int getCount() {
        return ids.size();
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

    public @Nullable Bulk getResult() {
        return result;
    }

    public boolean isDone() {
        return done;
    }

    private void apply() {
        String field = form.text("change");
        Edit edit = new Edit()
                .set(field, field.equals("restriction") ? form.list(field) : Input.blankToNull(form.text(field)));
        result = ofCases ? cases.editMany(caller.get(), ids, edit) : records.editMany(caller.get(), ids, edit);
    }
}
