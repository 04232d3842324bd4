package org.kartotek.web.cases;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.cases.CaseChange;
import org.kartotek.cases.CaseService;
import org.kartotek.cases.CaseView;
import org.kartotek.cases.NewCase;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.correspondents.CorrespondentRole;
import org.kartotek.records.correspondents.Correspondents;
import org.kartotek.records.correspondents.NewCorrespondent;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.model.RecordType;
import org.kartotek.web.page.CheckStep;
import org.kartotek.web.page.Feedback;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.PastDeadlineWarning;
import org.kartotek.web.page.ViewAction;

/** Creates a case, from the record in the address if there is one, or edits the case in the address. */
@Named
@ViewScoped
public class CaseEditor implements Serializable {
    @Inject
    private CaseService cases;

    @Inject
    private RecordService records;

    @Inject
    private CheckStep check;

    @Inject
    private CurrentCaller caller;

    private @Nullable CaseView stored;
    private @Nullable RecordSummary first;
    private Form form;
    private List<CaseService.Exclusion> exclusions = List.of();

    @ViewAction
    public void load() {
        if (Navigation.parameter("id") != null) {
            form = loadForm(new CaseId(Navigation.id()));
            return;
        }
        String recordId = Navigation.parameter("record");
        first = recordId == null ? null : records.summary(caller.get(), new RecordId(recordId));
        form = new Form()
                .with("title", first == null ? null : first.metadata().title())
                .with("record", recordId)
                .with("date", records.defaults(caller.get()).metadata().date())
                .with("deadline", null)
                .with("withParties", true)
                .with("supplementaryManagers", null)
                .with("restriction", null);
    }

    @FormAction
    public void save() {
        CaseView existing = stored;
        form.submit(
                existing == null ? this::create : () -> edit(existing),
                () -> loadForm(CaseId.of(Objects.requireNonNull(existing).id())));
    }

    public @Nullable CaseView getStored() {
        return stored;
    }

    public @Nullable RecordSummary getFirst() {
        return first;
    }

    /** Whom the first record came from, or went to. */
    public List<Correspondent> getPossibleParties() {
        if (first == null) {
            return List.of();
        }
        CorrespondentRole role =
                first.metadata().type() == RecordType.OUTBOUND ? CorrespondentRole.RECIPIENT : CorrespondentRole.SENDER;
        return Correspondents.inRole(first.metadata().correspondents(), role).stream()
                .map(one -> one.as(CorrespondentRole.PARTY))
                .toList();
    }

    public CheckStep getCheck() {
        return check;
    }

    public Form getForm() {
        return form;
    }

    public List<CaseService.Exclusion> getExclusions() {
        return exclusions;
    }

    private void create() {
        NewCase newCase = form.all(NewCase.class)
                .with(
                        NewCase::correspondents,
                        NewCorrespondent.of(form.isTicked("withParties") ? getPossibleParties() : List.of()));
        // A new record changes nobody's access to anything, so it needs no check.
        NewCase withoutNewRecord = newCase.without(NewCase::recordTitle).without(NewCase::recordText);
        if (check.passes(() -> cases.create(caller.get(), withoutNewRecord))) {
            CaseView created = cases.create(caller.get(), newCase);
            PastDeadlineWarning.warning(form).ifPresent(Feedback::warn);
            Navigation.redirectAfterSave(CasePage.address(created), "case.created", created.number());
        }
    }

    private void edit(CaseView existing) {
        CaseId id = CaseId.of(existing.id());
        CaseChange changes = form.changes(CaseChange.class);
        if (changes.restriction().isGiven()) {
            exclusions = cases.findExclusions(caller.get(), id, changes);
            if (!check.passesOnceSeen(() -> cases.edit(caller.get(), id, changes, form.precondition()))) {
                return;
            }
        }
        boolean stillOpens =
                cases.edit(caller.get(), id, changes, form.precondition()).isPresent();
        PastDeadlineWarning.warning(form).ifPresent(Feedback::warn);
        Navigation.redirectAfterSave(
                stillOpens ? CasePage.address(existing) : "/cases/list",
                stillOpens ? "case.saved" : "case.gaveUpAccess",
                existing.number());
    }

    private Form loadForm(CaseId id) {
        CaseView view = cases.getForEditing(caller.get(), id);
        stored = view;
        return new Form(view.version())
                .with("title", view.title())
                .with("date", view.date())
                .with("deadline", view.deadline())
                .with("responsible", view.responsible())
                .with("supplementaryManagers", view.managers())
                .with("restriction", view.restriction());
    }
}
