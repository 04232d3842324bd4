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
import org.kartotek.access.Party;
import org.kartotek.access.Right;
import org.kartotek.common.Messages;
import org.kartotek.common.input.Input;
import org.kartotek.http.CurrentCaller;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.records.CaseLink;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.RecordView;
import org.kartotek.records.model.Body;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.versions.DraftService;
import org.kartotek.web.page.CheckStep;
import org.kartotek.web.page.Feedback;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.PastDeadlineWarning;
import org.kartotek.web.page.ViewAction;

/** Creates a record, or edits the one in the address as far as the viewer's right goes. */
@Named
@ViewScoped
public class RecordEditor implements Serializable {
    @Inject
    private RecordService records;

    @Inject
    private OrganisationService organisation;

    @Inject
    private CheckStep check;

    @Inject
    private CurrentCaller caller;

    @Inject
    private DraftService drafts;

    private @Nullable RecordSummary record;
    private Form form;
    private boolean mail;
    private String unitsShownFor = "";
    private String caseAccessShownFor = "";
    private boolean caseSuggested;
    private DraftService.@Nullable Draft draft;

    @ViewAction
    public void load() {
        form = Navigation.parameter("id") != null ? current(new RecordId(Navigation.id())) : blank();
        caseSuggested = record != null && isFullWriter() && Navigation.parameter("case") != null;
        if (caseSuggested) {
            // A suggested case is filled in, and saved only by the user.
            form.getValues().put("case", Navigation.parameter("case"));
            form.getValues().put("inheritCaseRestriction", true);
        }
        rememberPickerValues();
        draft = drafts.find(caller.get(), getDraftId()).orElse(null);
    }

    @FormAction
    public void save() {
        ignoreEditorRewrites();
        resetDependentFields();
        RecordSummary stored = record;
        form.submit(
                () -> {
                    if (stored == null) {
                        RecordView created = records.create(
                                caller.get(), form.all(RecordChange.class).without(RecordChange::responsible));
                        discardDraft(true);
                        PastDeadlineWarning.warning(form).ifPresent(Feedback::warn);
                        Navigation.redirectAfterSave(
                                RecordPage.address(RecordId.of(created.summary().id())), "record.created");
                    } else if (check.passes(() -> store(stored))) {
                        boolean stillReads = store(stored);
                        discardDraft(stillReads);
                        PastDeadlineWarning.warning(form).ifPresent(Feedback::warn);
                        Navigation.redirectAfterSave(
                                stillReads ? RecordPage.address(RecordId.of(stored.id())) : "/records/list",
                                stillReads ? "record.saved" : "record.gaveUpAccess",
                                stored.number());
                    }
                },
                () -> current(RecordId.of(Objects.requireNonNull(stored).id())));
        // A colleague's save may have been taken into the form.
        rememberPickerValues();
    }

    public void responsibleChanged() {
        unitsShownFor = form.text("responsible");
        form.getValues()
                .put(
                        "unit",
                        getUnits().stream()
                                .findFirst()
                                .map(SelectItem::getValue)
                                .orElse(null));
    }

    public void caseChanged() {
        caseAccessShownFor = form.text("case");
        form.getValues().put("inheritCaseRestriction", true);
    }

    /** The units in which the chosen responsible can hold the record. One that they have left stays on offer to them. */
    public List<SelectItem> getUnits() {
        Stream<String> own =
                organisation.findNamed(caller.get(), form.text("responsible")).map(NamedParty::party).stream()
                        .flatMap(party -> party.isUser()
                                ? organisation.user(caller.get(), party.key()).units().stream()
                                : Stream.of(party.key()).filter(key -> party.kind() == Party.Kind.UNIT));
        boolean same = form.text("responsible").equals(form.savedText("responsible"));
        return Stream.concat(same ? Stream.of(form.savedText("unit")) : Stream.empty(), own)
                .distinct()
                .map(key ->
                        new SelectItem(key, organisation.unit(caller.get(), key).name()))
                .toList();
    }

    public @Nullable RecordSummary getRecord() {
        return record;
    }

    public RecordId getDraftId() {
        return record == null ? DraftService.NEW_RECORD : RecordId.of(record.id());
    }

    /** What the user had typed when they last left this record unsaved. */
    public DraftService.@Nullable Draft getDraft() {
        return draft;
    }

    public boolean isMail() {
        return mail;
    }

    public boolean isCaseSuggested() {
        return caseSuggested;
    }

    public boolean isFullWriter() {
        return record == null || record.myRight() == Right.FULL_WRITE;
    }

    public CheckStep getCheck() {
        return check;
    }

    public Form getForm() {
        return form;
    }

    /** A name that was typed, and not picked, resets the field below it just as a picked one does. */
    private void resetDependentFields() {
        if (!form.text("responsible").equals(unitsShownFor)) {
            responsibleChanged();
        }
        boolean caseAccessTouched = form.isChanged("inheritCaseRestriction");
        if (!form.text("case").equals(caseAccessShownFor) && !caseAccessTouched) {
            caseChanged();
        }
    }

    /** A save that left the text alone keeps the draft, which the user may not have looked at. */
    private void discardDraft(boolean stillReads) {
        if (stillReads && form.isChanged("html")) {
            drafts.discard(caller.get(), getDraftId());
        }
    }

    private boolean store(RecordSummary stored) {
        return records.edit(caller.get(), RecordId.of(stored.id()), changes(), form.precondition())
                .isPresent();
    }

    /** A new responsible is sent with the unit that the form shows, and a new case with its tick box, touched or not. */
    private RecordChange changes() {
        RecordChange change = form.changes(RecordChange.class);
        if (change.responsible().isGiven()) {
            change = change.with(RecordChange::unit, Input.blankToNull(form.text("unit")));
        }
        if (change.onCase().isGiven()) {
            change = change.with(RecordChange::inheritCaseRestriction, form.isTicked("inheritCaseRestriction"));
        }
        return change;
    }

    /** The rich-text editor rewrites markup and spacing as it loads. That alone is not an edit. */
    private void ignoreEditorRewrites() {
        String typed = Body.sanitise(form.text("html"));
        String saved = form.savedText("html");
        form.getValues()
                .put("html", normaliseSpaces(typed).equals(normaliseSpaces(Body.sanitise(saved))) ? saved : typed);
    }

    private static String normaliseSpaces(String html) {
        return html.replaceAll("\\h+", " ").replace("> ", ">").replace(" <", "<");
    }

    private void rememberPickerValues() {
        unitsShownFor = form.text("responsible");
        caseAccessShownFor = form.text("case");
    }

    private Form blank() {
        RecordService.Defaults defaults = records.defaults(caller.get());
        return withMetadata(new Form(), defaults.metadata())
                .with("html", null)
                .with("level", defaults.level())
                .with("responsible", defaults.holder().responsible())
                .with("unit", defaults.holder().unit())
                .with("restriction", null)
                .with("case", Navigation.parameter("case"))
                .with("inheritCaseRestriction", true);
    }

    private Form current(RecordId id) {
        RecordView view = records.getForEditing(caller.get(), id);
        RecordSummary summary = view.summary();
        record = summary;
        mail = view.body().isMail();
        CaseLink onCase = summary.onCase();
        return withMetadata(new Form(summary.version()), summary.metadata())
                .with("html", view.body().editableHtml(), view.body().text())
                .with("level", summary.level())
                .with("responsible", summary.responsible())
                .with("unit", summary.unit().party().key(), summary.unit().name())
                .with("restriction", summary.restriction())
                .with(
                        "case",
                        onCase == null ? null : onCase.id(),
                        onCase == null ? Messages.text("none") : onCase.number())
                .with("inheritCaseRestriction", summary.inheritCaseRestriction());
    }

    private static Form withMetadata(Form form, RecordMetadata metadata) {
        metadata.values().forEach(form::with);
        return form;
    }
}
