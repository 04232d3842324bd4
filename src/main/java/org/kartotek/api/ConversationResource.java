package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.records.model.RecordId;
import org.kartotek.sharing.Conversation;
import org.kartotek.sharing.ConversationService;
import org.kartotek.sharing.ShareId;

@Path("records/{record}/conversations")
@RequestScoped
public class ConversationResource extends ApiResource {
    @Inject
    private ConversationService conversations;

    @GET
    @Takes(paging = true)
    public Response all(@PathParam("record") RecordId record) {
        return list(
                PagedSource.of(
                        conversations.list(caller(), record),
                        conversation -> Paging.inOrder(conversation.share().id())),
                Shape.of(
                        conversation -> ShareResource.json(conversation.share())
                                .put("withdrawn", conversation.share().withdrawn())
                                .put("state", conversation.state())
                                .put("steps", conversation.steps())
                                .put(
                                        "replies",
                                        conversation.replies().stream()
                                                .map(ConversationResource::json)
                                                .toList()),
                        "id channel party by at message deadline state replies"));
    }

    @POST
    @Path("{share}/replies")
    public Response reply(@PathParam("record") RecordId record, @PathParam("share") ShareId share, InputStream body)
            throws IOException {
        return json(conversations.reply(caller(), record, share, edit(body)))
                .answer(201)
                .build();
    }

    static Wire json(Conversation.Reply reply) {
        return new Wire()
                .id("id", reply.id())
                .user("by", reply.by())
                .put("at", reply.at())
                .put("step", reply.step())
                .put("message", reply.message());
    }
}
