package org.kartotek.web.contacts;

import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.cases.CaseChange;
import org.kartotek.cases.CaseService;
import org.kartotek.cases.CaseView;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Precondition;
import org.kartotek.contacts.Contact;
import org.kartotek.contacts.ContactService;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.correspondents.CorrespondentRole;
import org.kartotek.records.correspondents.NewCorrespondent;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.model.RecordType;
import org.kartotek.web.page.Choices;
import org.kartotek.web.page.ContactPicker;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Adds a correspondent to the record or case in the address, or changes or removes the one at its {@code place}. */
@Named
@ViewScoped
public class CorrespondentEditor implements Serializable {

    @Inject
    private RecordService records;

    @Inject
    private CaseService cases;

    @Inject
    private ContactService contacts;

    @Inject
    private ContactPicker picker;

    @Inject
    private CurrentCaller caller;

    private String id = "";
    private boolean onCase;
    private String title = "";
    private @Nullable Correspondent edited;
    private Form form = new Form();
    private List<Contact> duplicates = List.of();

    /** The key for which the user has been warned of duplicates. */
    private String warnedOf = "";

    /** The correspondents as they are stored now. */
    private record Stored(String title, List<Correspondent> all, CorrespondentRole usualRole, String version) {}

    @ViewAction
    public void load() {
        onCase = Navigation.parameter("case") != null;
        id = Objects.toString(Navigation.parameter(onCase ? "case" : "record"), "");
        Stored stored = stored(true);
        title = stored.title();
        long place =
                Input.id(Objects.toString(Navigation.parameter("place"), "")).orElse(0);
        edited = place > 0 && place <= stored.all().size() ? stored.all().get((int) place - 1) : null;
        form.with("role", edited == null ? stored.usualRole() : edited.role());
        fill(edited == null ? new Correspondent(stored.usualRole(), "", "", "", "") : edited);
    }

    /** A contact that is picked fills in the other fields. */
    public void takePicked() {
        picker.picked(form.text("name")).ifPresent(this::fill);
    }

    public void use(Contact duplicate) {
        picker.picked(duplicate.key()).ifPresent(this::fill);
        duplicates = List.of();
    }

    @FormAction
    public void save() {
        takePicked();
        NewCorrespondent typed = form.all(NewCorrespondent.class);
        Correspondent checked = typed.check(onCase ? CorrespondentRole.ON_CASES : CorrespondentRole.ON_RECORDS);
        boolean isNewsToUser = !checked.key().equals(warnedOf);
        // The contact that is being changed is a duplicate only if it stays on another record or case.
        duplicates = contacts.findDuplicates(caller.get(), typed).stream()
                .filter(other ->
                        edited == null || !other.key().equals(edited.key()) || other.records() + other.cases() > 1)
                .toList();
        warnedOf = checked.key();
        if (duplicates.isEmpty() || !isNewsToUser) {
            store(List.of(checked), "correspondent.saved", checked.name());
        }
    }

    @FormAction
    public void remove() {
        store(List.of(), "correspondent.removed", Objects.requireNonNull(edited).name());
    }

    public List<SelectItem> getRoles() {
        return Choices.of(CorrespondentRole.ON_RECORDS);
    }

    public String getAddress() {
        return Navigation.address(onCase ? "/cases/view" : "/records/view", Map.of("id", id));
    }

    public boolean isStored() {
        return edited != null;
    }

    public boolean isOnCase() {
        return onCase;
    }

    public String getTitle() {
        return title;
    }

    public Form getForm() {
        return form;
    }

    public List<Contact> getDuplicates() {
        return duplicates;
    }

    /** The others are read afresh, so that what a colleague has added meanwhile stays. */
    private void store(List<Correspondent> inItsPlace, String messageKey, String name) {
        Stored stored = stored(false);
        List<Correspondent> all = new ArrayList<>(stored.all());
        int place = edited == null ? -1 : all.indexOf(edited);
        if (place >= 0) {
            all.remove(place);
        }
        all.addAll(place >= 0 ? place : all.size(), inItsPlace);
        Precondition asRead = Precondition.version(stored.version());
        if (onCase) {
            cases.edit(
                    caller.get(),
                    new CaseId(id),
                    Command.empty(CaseChange.class).with(CaseChange::correspondents, NewCorrespondent.of(all)),
                    asRead);
        } else {
            records.edit(
                    caller.get(),
                    new RecordId(id),
                    Command.empty(RecordChange.class).with(RecordChange::correspondents, NewCorrespondent.of(all)),
                    asRead);
        }
        Navigation.redirectAfterSave(getAddress(), messageKey, name);
    }

    private Stored stored(boolean isShown) {
        if (onCase) {
            CaseView view = isShown
                    ? cases.getForEditing(caller.get(), new CaseId(id))
                    : cases.summary(caller.get(), new CaseId(id));
            return new Stored(view.title(), view.correspondents(), CorrespondentRole.PARTY, view.version());
        }
        RecordSummary record = isShown
                ? records.getForChanging(caller.get(), new RecordId(id)).summary()
                : records.summary(caller.get(), new RecordId(id));
        boolean isInbound = record.metadata().type() == RecordType.INBOUND;
        return new Stored(
                record.metadata().title(),
                record.metadata().correspondents(),
                isInbound ? CorrespondentRole.SENDER : CorrespondentRole.RECIPIENT,
                record.version());
    }

    private void fill(Correspondent from) {
        form.with("name", from.name())
                .with("email", from.email())
                .with("address", from.address())
                .with("identifier", from.identifier());
    }
}
