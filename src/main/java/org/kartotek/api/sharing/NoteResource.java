package org.kartotek.api.sharing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.records.model.RecordId;
import org.kartotek.sharing.ConversationService;
import org.kartotek.sharing.NewNote;

/** Notes that are for every reader, and give nobody access. */
@Path("records/{id}/notes")
@ApplicationScoped
public class NoteResource extends ApiResource {
    @Inject
    private ConversationService conversations;

    @GET
    @Operation(summary = "Notes for every reader")
    public ListAnswer<ReplyJson> listNotes(@PathParam("id") RecordId record) {
        return list(PagedSource.inOrder(conversations.listNotes(caller(), record)), ReplyJson.class, ReplyJson::of);
    }

    @POST
    @Operation(summary = "Add a note")
    @Creates
    public Answer<ReplyJson> addNote(@PathParam("id") RecordId record, NewNote note) {
        return Answer.created(ReplyJson.of(conversations.addNote(caller(), record, note)));
    }
}
