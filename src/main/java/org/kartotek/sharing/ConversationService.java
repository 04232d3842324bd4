package org.kartotek.sharing;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Channel;
import org.kartotek.access.Party;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.RecordEvent;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.StoredGrant;
import org.kartotek.store.EntityLoader;

/** Replies, the steps of a request, and notes. Any reader can write, except in a chat that they are not in. */
@Stateless
public class ConversationService {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private AccessGuard guard;

    @Inject
    private EntityLoader entityLoader;

    @Inject
    private ChangeLog log;

    @Inject
    private Event<RecordEvent> events;

    /** Newest first. */
    @Reads
    public List<Conversation> list(Caller caller, RecordId recordId) {
        Viewer viewer = guard.viewer(caller);
        return conversations(viewer, guard.requireRecord(viewer, recordId, Right.READ))
                .reversed();
    }

    /** The notes that go to nobody in particular, oldest first. */
    @Reads
    public List<Conversation.Message> listNotes(Caller caller, RecordId recordId) {
        Viewer viewer = guard.viewer(caller);
        return loadMessages(guard.requireRecord(viewer, recordId, Right.READ)).stream()
                .filter(stored -> stored.shareId == null)
                .map(stored -> stored.view(viewer.organisation()))
                .toList();
    }

    @Writes
    public Conversation.Message addNote(Caller caller, RecordId recordId, NewNote note) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, recordId, Right.READ);
        note.refuseUnknownFields();
        return saveMessage(viewer, loaded, null, null, note.message().required());
    }

    @Writes
    public Conversation.Message reply(Caller caller, RecordId recordId, ShareId shareId, NewReply reply) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, recordId, Right.READ);
        Conversation conversation = conversations(viewer, loaded).stream()
                .filter(found -> !found.share().withdrawn()
                        && ShareId.of(found.share().id()).equals(shareId))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("share"));
        ShareView share = conversation.share();
        if (share.channel() == Channel.CHAT && !conversation.mayReply()) {
            throw Refusal.forbidden("not_in_chat");
        }
        reply.refuseUnknownFields();
        RequestStep step = reply.step().orNull();
        boolean needsMessage = step == null || step == RequestStep.ANSWER;
        String message = needsMessage
                ? reply.message().required()
                : reply.message().orElse("").strip();
        boolean allowed =
                step == null ? conversation.mayReply() : conversation.steps().contains(step);
        if (!allowed) {
            throw Refusal.conflict("step_not_open");
        }
        RecordEvent.Kind kind = step == null ? RecordEvent.Kind.REPLIED : step.outcome;
        for (Party party : List.of(share.party().party(), share.by().party())) {
            events.fire(new RecordEvent(kind, loaded.id(), party, viewer.username(), share.id()));
        }
        return saveMessage(viewer, loaded, share.id(), step, message);
    }

    /** The log entry says that a message was written, and leaves out its text. */
    private Conversation.Message saveMessage(
            Viewer viewer, LoadedRecord loaded, @Nullable Long shareId, @Nullable RequestStep step, String message) {
        Change change = log.change();
        change.log(
                viewer.username(),
                Action.POSTED,
                loaded.record().target(),
                new Differences().set("share", shareId).set("step", step));
        StoredMessage stored = new StoredMessage(
                change.nextNumber("post"), loaded.id(), shareId, viewer.username(), change.at(), step, message);
        entities.persist(stored);
        return stored.view(viewer.organisation());
    }

    private List<Conversation> conversations(Viewer viewer, LoadedRecord loaded) {
        List<StoredMessage> messages = loadMessages(loaded);
        RecordFacts facts = loaded.facts();
        return loaded.grants().stream()
                .filter(ConversationService::beginsConversation)
                .map(share -> Conversation.of(ShareView.of(share, facts, viewer), messages, viewer))
                .toList();
    }

    /** Adding a participant or a supplementary case manager begins a conversation only if a message came with it. An
     * approval has its own comments. */
    private static boolean beginsConversation(StoredGrant grant) {
        Channel channel = grant.channel().orElse(null);
        return channel != null
                && channel != Channel.APPROVAL
                && (!channel.isMetadata() || !grant.message().isBlank());
    }

    private List<StoredMessage> loadMessages(LoadedRecord loaded) {
        return entityLoader.loadWhere(StoredMessage.class, "record_id", List.of(loaded.id())).stream()
                .sorted(Comparator.comparingLong(stored -> stored.id))
                .toList();
    }
}
