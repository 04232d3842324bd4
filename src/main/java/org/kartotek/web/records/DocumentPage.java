package org.kartotek.web.records;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.input.Precondition;
import org.kartotek.documents.DocumentId;
import org.kartotek.documents.DocumentService;
import org.kartotek.documents.DocumentView;
import org.kartotek.documents.VersionNumber;
import org.kartotek.http.CurrentCaller;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.model.RecordId;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Shows the attachment in the address, with its versions and its check-out. */
@Named
@ViewScoped
public class DocumentPage implements Serializable {
    @Inject
    private DocumentService documents;

    @Inject
    private RecordService records;

    @Inject
    private CurrentCaller caller;

    private DocumentId id = new DocumentId("");
    private @Nullable RecordSummary record;
    private List<DocumentView> versions = List.of();

    @ViewAction
    public void load() {
        id = new DocumentId(Navigation.id());
        versions = documents.versions(caller.get(), id);
        record = records.summary(caller.get(), RecordId.of(versions.getFirst().recordId()));
    }

    @FormAction
    public void checkOut(boolean takeOver) {
        documents.checkOut(caller.get(), id, takeOver, shownVersion());
        done("document.checkedOut");
    }

    @FormAction
    public void checkIn() {
        documents.checkIn(caller.get(), id, shownVersion());
        done("document.checkedIn");
    }

    @FormAction
    public void restore(DocumentView version) {
        documents.restore(caller.get(), id, VersionNumber.of(version.version()), shownVersion());
        done("document.restored");
    }

    public @Nullable DocumentView getLatest() {
        return versions.isEmpty() ? null : versions.getFirst();
    }

    public boolean isWritable() {
        return record != null && record.takesDocuments();
    }

    public boolean isHeldByOther() {
        NamedParty holder = versions.getFirst().checkedOutBy();
        return holder != null && !holder.party().key().equals(caller.get().username());
    }

    public @Nullable RecordSummary getRecord() {
        return record;
    }

    public List<DocumentView> getVersions() {
        return versions;
    }

    private Precondition shownVersion() {
        return Precondition.version(Integer.toString(versions.getFirst().version()));
    }

    private void done(String messageKey) {
        Navigation.redirectAfterSave(address(id), messageKey);
    }

    static String address(DocumentId id) {
        return "/records/document?id=" + id;
    }
}
