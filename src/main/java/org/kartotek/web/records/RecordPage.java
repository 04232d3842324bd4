package org.kartotek.web.records;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kartotek.access.Right;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Precondition;
import org.kartotek.documents.DocumentId;
import org.kartotek.documents.DocumentService;
import org.kartotek.documents.DocumentView;
import org.kartotek.history.HistoryService;
import org.kartotek.http.CurrentCaller;
import org.kartotek.inbox.InboxService;
import org.kartotek.mail.MailDetailsService;
import org.kartotek.records.CombinedReads;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.RecordView;
import org.kartotek.records.model.Body;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.model.RecordType;
import org.kartotek.recovery.BinService;
import org.kartotek.sharing.ShareChange;
import org.kartotek.sharing.ShareId;
import org.kartotek.sharing.ShareService;
import org.kartotek.sharing.ShareView;
import org.kartotek.web.access.AccessPanel;
import org.kartotek.web.letters.LetterPanel;
import org.kartotek.web.page.Feedback;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Shows a record. Each action ends by reloading the page, so that access is checked again. */
@Named
@ViewScoped
public class RecordPage implements Serializable {
    @Inject
    private RecordService records;

    @Inject
    private ShareService shareService;

    @Inject
    private DocumentService documentService;

    @Inject
    private InboxService inbox;

    @Inject
    private BinService bin;

    @Inject
    private HistoryService historyService;

    @Inject
    private MailDetailsService mailDetails;

    @Inject
    private CombinedReads reads;

    @Inject
    private CurrentCaller caller;

    @Inject
    private LetterPanel letterPanel;

    @Inject
    private AccessPanel accessPanel;

    private RecordId id;
    private RecordView view;
    private boolean deletable;
    private MailDetailsService.MailDetails mail = new MailDetailsService.MailDetails(List.of(), List.of());
    private List<ShareView> shares = List.of();
    private List<DocumentView> documents = List.of();
    private List<HistoryService.Entry> history = List.of();
    private final Map<Long, String> rights = new HashMap<>();

    @ViewAction
    public void load() {
        id = new RecordId(Navigation.id());
        view = records.get(caller.get(), id);
        reads.run(caller.get(), () -> {
            shares = shareService.list(caller.get(), id);
            documents = documentService.list(caller.get(), id);
            history = historyService.list(caller.get(), id);
            letterPanel.load(id);
            accessPanel.load(id);
            deletable = isFullWriter() && bin.canBeDeleted(caller.get(), id);
            // A mail's record has the original as a file, so most records are spared a statement.
            if (!documents.isEmpty() || view.summary().metadata().type() == RecordType.INBOUND) {
                mail = mailDetails.get(caller.get(), id);
            }
        });
        inbox.markRead(caller.get(), id);
        shares.forEach(share -> rights.put(share.id(), share.right().key()));
    }

    public void changeRight(ShareView share) {
        ShareChange change = Command.empty(ShareChange.class).withText(ShareChange::right, rights.get(share.id()));
        Precondition asShown = Precondition.version(share.version());
        changeAndReload(
                () -> shareService.change(caller.get(), id, ShareId.of(share.id()), change, asShown),
                "share.rightChanged",
                share.party().name());
    }

    public void remove(DocumentView document) {
        Precondition asShown = Precondition.version(Integer.toString(document.version()));
        changeAndReload(
                () -> documentService.remove(caller.get(), DocumentId.of(document.id()), asShown),
                "document.removed",
                document.name());
    }

    public void changeStatus(String status) {
        RecordChange change = Command.empty(RecordChange.class).withText(RecordChange::status, status);
        changeAndReload(
                () -> records.edit(caller.get(), id, change, Precondition.ANYTHING), "record.now." + status, "");
    }

    public void delete() {
        Precondition asShown = Precondition.version(view.summary().version());
        attempt(() -> bin.delete(caller.get(), id, asShown)
                .ifPresentOrElse(
                        caseNumber ->
                                Navigation.redirectAfterSave("/records/bin", "bin.done.caseHidden", id, caseNumber),
                        () -> Navigation.redirectAfterSave("/records/bin", "bin.done", id)));
    }

    public boolean isDeletable() {
        return deletable;
    }

    public RecordSummary getRecord() {
        return view.summary();
    }

    public MailDetailsService.MailDetails getMail() {
        return mail;
    }

    public Body getBody() {
        return view.body();
    }

    public boolean isDocumentWriter() {
        return view.summary().takesDocuments();
    }

    public boolean isFullWriter() {
        return view.summary().myRight().atLeast(Right.FULL_WRITE);
    }

    public List<ShareView> holders(String channel) {
        return shares.stream()
                .filter(share -> share.channel().key().equals(channel) && !share.withdrawn())
                .toList();
    }

    public Map<Long, String> getRights() {
        return rights;
    }

    public List<DocumentView> getDocuments() {
        return documents;
    }

    public List<HistoryService.Entry> getHistory() {
        return history;
    }

    RecordId id() {
        return id;
    }

    /** If the action is refused, reloads the page with the refusal in a banner, and returns false. */
    private boolean attempt(Runnable action) {
        try {
            action.run();
            return true;
        } catch (Refusal refusal) {
            Feedback.keepForNextPage(Navigation.request(), new Feedback.Banner(refusal.detail(), true));
            Navigation.redirect(address(id));
            return false;
        }
    }

    void changeAndReload(Runnable action, String messageKey, String subject) {
        if (!attempt(action)) {
            return;
        }
        if (records.canRead(caller.get(), id)) {
            Navigation.redirectAfterSave(address(id), messageKey, subject);
        } else {
            Navigation.redirectAfterSave("/records/list", "record.gaveUpAccess", id);
        }
    }

    static String address(RecordId id) {
        return "/records/view?id=" + id;
    }
}
