package org.kartotek.web.records;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Input;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.CombinedReads;
import org.kartotek.records.model.RecordId;
import org.kartotek.sharing.Conversation;
import org.kartotek.sharing.ConversationService;
import org.kartotek.sharing.NewNote;
import org.kartotek.sharing.NewReply;
import org.kartotek.sharing.ShareId;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** A record's conversations and notes. A refused reply stays in its box. */
@Named
@ViewScoped
public class ConversationPanel implements Serializable {
    @Inject
    private RecordPage recordPage;

    @Inject
    private ConversationService service;

    @Inject
    private CombinedReads reads;

    @Inject
    private CurrentCaller caller;

    private final Map<Long, @Nullable String> replies = new HashMap<>();
    private final Form note = new Form();
    private List<Conversation> conversations = List.of();
    private List<Conversation.Message> notes = List.of();

    @ViewAction
    public void load() {
        RecordId id = new RecordId(Navigation.id());
        reads.run(caller.get(), () -> {
            conversations = service.list(caller.get(), id);
            notes = service.listNotes(caller.get(), id);
        });
    }

    /** An empty step makes it a plain reply. */
    @FormAction
    public void reply(long shareId, String step) {
        NewReply reply = Command.empty(NewReply.class)
                .with(NewReply::message, replies.get(shareId))
                .withText(NewReply::step, Input.blankToNull(step));
        service.reply(caller.get(), recordPage.id(), ShareId.of(shareId), reply);
        Navigation.redirectAfterSave(
                RecordPage.address(recordPage.id()), step.isEmpty() ? "reply.done" : "request.done." + step);
    }

    @FormAction
    public void addNote() {
        service.addNote(caller.get(), recordPage.id(), note.all(NewNote.class));
        Navigation.redirectAfterSave(RecordPage.address(recordPage.id()), "note.done");
    }

    public Map<Long, @Nullable String> getReplies() {
        return replies;
    }

    public Form getNote() {
        return note;
    }

    public List<Conversation> getConversations() {
        return conversations;
    }

    public List<Conversation.Message> getNotes() {
        return notes;
    }
}
