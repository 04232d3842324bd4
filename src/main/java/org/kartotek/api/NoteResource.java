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
import org.kartotek.records.model.RecordId;
import org.kartotek.sharing.ConversationService;

/** Notes that are for every reader, and give nobody access. */
@Path("records/{record}/notes")
@RequestScoped
public class NoteResource extends ApiResource {
    @Inject
    private ConversationService conversations;

    @GET
    @Takes(paging = true)
    public Response all(@PathParam("record") RecordId record) {
        return list(
                PagedSource.inOrder(conversations.notes(caller(), record)),
                Shape.of(ConversationResource::json, "id by at message"));
    }

    @POST
    public Response add(@PathParam("record") RecordId record, InputStream body) throws IOException {
        return ConversationResource.json(conversations.note(caller(), record, edit(body)))
                .answer(201)
                .build();
    }
}
