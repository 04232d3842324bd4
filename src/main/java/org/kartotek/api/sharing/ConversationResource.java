package org.kartotek.api.sharing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Channel;
import org.kartotek.access.Right;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Column;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.model.RecordId;
import org.kartotek.sharing.Conversation;
import org.kartotek.sharing.ConversationService;
import org.kartotek.sharing.NewReply;
import org.kartotek.sharing.RequestStep;
import org.kartotek.sharing.ShareId;
import org.kartotek.sharing.ShareView;

@Path("records/{id}/conversations")
@ApplicationScoped
public class ConversationResource extends ApiResource {
    public record ConversationJson(
            ShareId id,
            Channel channel,
            NamedParty party,
            @Column(omit = true) Right right,
            String by,
            Instant at,
            @Nullable String message,
            @Nullable LocalDate deadline,
            @Column(omit = true) String version,
            @Column(omit = true) boolean withdrawn,

            @Schema(
                    description = "Only a request has one",
                    enumeration = {"open", "accepted", "declined", "answered", "closed"})
            @Nullable
            String state,

            @Schema(description = "What the caller can do next") @Column(omit = true)
            List<RequestStep> steps,

            List<ReplyJson> replies) {
        static ConversationJson of(Conversation conversation) {
            ShareView share = conversation.share();
            return new ConversationJson(
                    ShareId.of(share.id()),
                    share.channel(),
                    share.party(),
                    share.right(),
                    Keys.of(share.by()),
                    share.at(),
                    share.message(),
                    share.deadline(),
                    share.version(),
                    share.withdrawn(),
                    conversation.state(),
                    conversation.steps(),
                    conversation.replies().stream().map(ReplyJson::of).toList());
        }
    }

    @Inject
    private ConversationService conversations;

    @GET
    @Operation(summary = "Sends, chats, notes and requests with their replies")
    public ListAnswer<ConversationJson> listConversations(@PathParam("id") RecordId record) {
        List<Conversation> all = conversations.list(caller(), record);
        return list(
                PagedSource.of(
                        all,
                        conversation -> Paging.sortableKey(conversation.share().id())),
                ConversationJson.class,
                ConversationJson::of);
    }

    @POST
    @Path("{share}/replies")
    @Operation(summary = "Reply, or move a request on")
    @Creates
    public Answer<ReplyJson> reply(
            @PathParam("id") RecordId record, @PathParam("share") ShareId share, NewReply reply) {
        return Answer.created(ReplyJson.of(conversations.reply(caller(), record, share, reply)));
    }
}
