package org.kartotek.sharing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Channel;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.ShareRules;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.Viewer;

/** A share and its replies as one reader sees it, with what they can do next. Only a request has a state. */
public record Conversation(
        ShareView share, List<Message> replies, @Nullable String state, boolean mayReply, List<RequestStep> steps) {
    public record Message(
            long id, NamedParty by, Instant at, @Nullable RequestStep step, String message) {}

    /** The messages are all those of the record, oldest first. */
    static Conversation of(ShareView share, List<StoredMessage> messages, Viewer viewer) {
        Person reader = viewer.person();
        boolean seesMessages = ShareRules.seesMessage(
                reader, share.channel(), share.by().party().key(), share.party().party(), share.withdrawn());
        List<Message> replies = new ArrayList<>();
        RequestStep lastStep = null;
        for (StoredMessage message : messages) {
            if (seesMessages && Objects.equals(message.shareId, share.id())) {
                replies.add(message.view(viewer.organisation()));
                lastStep = message.step == null ? lastStep : message.step;
            }
        }
        boolean mayReply = seesMessages && !share.withdrawn() && lastStep != RequestStep.CLOSE;
        if (share.channel() != Channel.REQUEST) {
            return new Conversation(share, List.copyOf(replies), null, mayReply, List.of());
        }
        String state = lastStep == null ? "open" : lastStep.outcome.key();
        return new Conversation(share, List.copyOf(replies), state, mayReply, nextSteps(share, lastStep, reader));
    }

    /** The recipient accepts, declines and answers. Whoever made the request closes it. */
    private static List<RequestStep> nextSteps(ShareView request, @Nullable RequestStep last, Person reader) {
        if (request.withdrawn()) {
            return List.of();
        }
        Party sender = request.by().party();
        boolean isSender = reader.benefitsFrom(sender);
        boolean isRecipient =
                reader.benefitsFrom(request.party().party()) && !reader.party().equals(sender);
        return Arrays.stream(RequestStep.values())
                .filter(step -> step.mayFollow(last) && (step == RequestStep.CLOSE ? isSender : isRecipient))
                .toList();
    }
}
