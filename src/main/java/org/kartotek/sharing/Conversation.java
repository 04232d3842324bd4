package org.kartotek.sharing;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Channel;
import org.kartotek.access.Person;
import org.kartotek.access.ShareRules;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.Viewer;

/** A share and its replies as one reader sees it, with what they can do next. Only a request has a state. */
public record Conversation(
        ShareView share, List<Reply> replies, @Nullable String state, boolean mayReply, List<RequestStep> steps) {
    public record Reply(
            long id, NamedParty by, Instant at, @Nullable RequestStep step, String message) {}

    static Conversation of(ShareView share, List<StoredMessage> posts, Viewer viewer) {
        Person reader = viewer.person();
        boolean sees = ShareRules.seesMessage(
                reader, share.channel(), share.by().party().key(), share.party().party(), share.withdrawn());
        List<StoredMessage> own = posts.stream()
                .filter(post -> sees && Objects.equals(post.shareId, share.id()))
                .toList();
        boolean request = share.channel() == Channel.REQUEST;
        RequestStep last = own.stream()
                .flatMap(post -> Stream.ofNullable(post.step))
                .reduce((earlier, later) -> later)
                .orElse(null);
        boolean asked = reader.benefitsFrom(share.party().party())
                && !reader.party().equals(share.by().party());
        List<RequestStep> steps = Arrays.stream(RequestStep.values())
                .filter(step -> request
                        && !share.withdrawn()
                        && step.follows(last)
                        && (step == RequestStep.CLOSE
                                ? reader.benefitsFrom(share.by().party())
                                : asked))
                .toList();
        return new Conversation(
                share,
                own.stream().map(post -> post.view(viewer.directory())).toList(),
                !request ? null : last == null ? "open" : last.outcome.key(),
                sees && !share.withdrawn() && last != RequestStep.CLOSE,
                steps);
    }
}
