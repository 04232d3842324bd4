package org.kartotek.web.workspace;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Right;
import org.kartotek.common.Refusal;
import org.kartotek.documents.DocumentService;
import org.kartotek.documents.DocumentView;
import org.kartotek.http.CurrentCaller;
import org.kartotek.inbox.InboxService;
import org.kartotek.records.CombinedReads;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.RecordView;
import org.kartotek.records.model.Body;
import org.kartotek.records.model.RecordId;
import org.kartotek.sharing.Conversation;
import org.kartotek.sharing.ConversationService;
import org.kartotek.web.access.AccessPanel;
import org.kartotek.web.letters.LetterPanel;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** The record that the address names as {@code selected}, beside a list. Showing it is logged as a view. */
@Named
@RequestScoped
public class ReadingPane {

    private static final int CONVERSATIONS = 3;
    private static final int NOTES = 2;

    @Inject
    private RecordService records;

    @Inject
    private DocumentService documentService;

    @Inject
    private ConversationService conversationService;

    @Inject
    private InboxService inbox;

    @Inject
    private CombinedReads reads;

    @Inject
    private CurrentCaller caller;

    @Inject
    private LetterPanel letterPanel;

    @Inject
    private AccessPanel accessPanel;

    private @Nullable RecordView view;
    private List<DocumentView> documents = List.of();
    private List<Conversation> conversations = List.of();
    private List<Conversation.Message> notes = List.of();
    private String refusal = "";

    /** A record that is hidden or absent leaves the list as it is, with the same words in the pane. */
    @ViewAction
    public void load() {
        String selected = Navigation.parameter("selected");
        if (selected == null) {
            return;
        }
        RecordId id = new RecordId(selected);
        try {
            reads.run(caller.get(), () -> {
                RecordView found = records.get(caller.get(), id);
                documents = documentService.list(caller.get(), id);
                conversations =
                        found.summary().sharedWith() == 0 ? List.of() : conversationService.list(caller.get(), id);
                notes = conversationService.listNotes(caller.get(), id);
                letterPanel.load(id);
                accessPanel.load(id);
                view = found;
            });
        } catch (Refusal refused) {
            view = null;
            refusal = refused.detail();
            return;
        }
        inbox.markRead(caller.get(), id);
    }

    public boolean isOpen() {
        return view != null || !refusal.isEmpty();
    }

    public @Nullable RecordSummary getRecord() {
        return view == null ? null : view.summary();
    }

    public Body getBody() {
        return view == null ? Body.EMPTY : view.body();
    }

    public boolean isFullWriter() {
        return view != null && view.summary().myRight().atLeast(Right.FULL_WRITE);
    }

    public List<DocumentView> getDocuments() {
        return documents;
    }

    /** The newest few, with the requests that wait for this user first. The record's page has them all. */
    public List<Conversation> getConversations() {
        return conversations.stream()
                .filter(talk -> !talk.share().withdrawn())
                .sorted(Comparator.comparing(talk -> talk.steps().isEmpty()))
                .limit(CONVERSATIONS)
                .toList();
    }

    /** The latest few, oldest first. */
    public List<Conversation.Message> getNotes() {
        return notes.subList(Math.max(0, notes.size() - NOTES), notes.size());
    }

    /** Whether the record has more conversations or notes than are shown. */
    public boolean isCut() {
        return conversations.size() > getConversations().size() || notes.size() > NOTES;
    }

    /** Marks one form, so that sending it twice replies once. */
    public String getFormKey() {
        return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    }

    public String getRefusal() {
        return refusal;
    }
}
