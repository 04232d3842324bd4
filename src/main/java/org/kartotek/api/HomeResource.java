package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.inbox.DeadlineService;
import org.kartotek.inbox.InboxService;
import org.kartotek.records.model.RecordId;

/** What the home page shows. */
@Path("/")
@RequestScoped
public class HomeResource extends ApiResource {
    @Inject
    private InboxService inbox;

    @Inject
    private DeadlineService deadlines;

    @GET
    @Path("inbox")
    @Takes(paging = true, value = "unread")
    public Response inbox() {
        PagedSource<InboxService.Item> items =
                paging -> inbox.inbox(caller(), Input.flag("unread", parameter("unread")), paging);
        return list(
                items,
                Shape.of(
                        item -> new Wire()
                                .id("id", item.id())
                                .put("kind", item.kind())
                                .id("record", item.recordId())
                                .put("title", item.title())
                                .user("by", item.by())
                                .put("party", item.to())
                                .put("channel", item.channel())
                                .put("message", item.message())
                                .put("at", item.at())
                                .put("unread", item.unread()),
                        "id kind record title by party channel at unread message"));
    }

    @POST
    @Path("inbox/read")
    @Takes("record")
    public void markRead() {
        String record = parameter("record");
        inbox.markRead(caller(), record == null ? null : new RecordId(record));
    }

    @GET
    @Path("recent")
    @Takes(paging = true)
    public Response recent() {
        return list(
                PagedSource.inOrder(inbox.recent(caller())),
                Shape.of(ReviewShapes::record, ReviewShapes.RECORD_COLUMNS));
    }

    @GET
    @Path("deadlines")
    @Takes(paging = true)
    public Response deadlines() {
        return list(
                PagedSource.inOrder(deadlines.list(caller(), Integer.MAX_VALUE)),
                Shape.of(
                        deadline -> new Wire()
                                .id("record", deadline.recordId())
                                .put("title", deadline.title())
                                .put("deadline", deadline.date())
                                .user("requestedBy", deadline.requestedBy()),
                        "record title deadline requestedBy"));
    }
}
