package org.kartotek.web.records;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.input.Edit;
import org.kartotek.common.input.Input;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.model.RecordId;
import org.kartotek.sharing.Conversation;
import org.kartotek.sharing.ConversationService;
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
    private RecordPage window;

    @Inject
    private ConversationService service;

    @Inject
    private CurrentCaller caller;

    private final Map<Long, @Nullable String> replies = new HashMap<>();
    private final Form note = new Form();
    private List<Conversation> conversations = List.of();
    private List<Conversation.Reply> notes = List.of();

    @ViewAction
    public void load() {
        conversations = service.list(caller.get(), new RecordId(Navigation.id()));
        notes = service.notes(caller.get(), new RecordId(Navigation.id()));
    }

    /** An empty step makes it a plain reply. */
    @FormAction
    public void reply(long shareId, String step) {
        service.reply(
                caller.get(),
                window.id(),
                ShareId.of(shareId),
                new Edit().set("message", replies.get(shareId)).set("step", Input.blankToNull(step)));
        Navigation.done(RecordPage.address(window.id().text()), step.isEmpty() ? "reply.done" : "request.done." + step);
    }

    @FormAction
    public void addNote() {
        service.note(caller.get(), window.id(), note.all());
        Navigation.done(RecordPage.address(window.id().text()), "note.done");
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

    public List<Conversation.Reply> getNotes() {
        return notes;
    }
}
