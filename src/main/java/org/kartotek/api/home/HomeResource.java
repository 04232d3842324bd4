package org.kartotek.api.home;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Reason;
import org.kartotek.api.review.RecordLabelJson;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Column;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.inbox.DeadlineService;
import org.kartotek.inbox.InboxService;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.notices.NoticeService;
import org.kartotek.organisation.notices.NoticeWriter;
import org.kartotek.records.model.RecordEvent;
import org.kartotek.records.model.RecordId;

@Path("/")
@ApplicationScoped
public class HomeResource extends ApiResource {
    public record InboxItemJson(
            String id,
            RecordEvent.Kind kind,
            RecordId record,
            String title,
            String by,
            NamedParty party,
            @Nullable Reason channel,

            @Schema(description = "What the sharer wrote") @Column(after = "unread") @Nullable
            String message,

            Instant at,
            boolean unread,

            @Schema(description = "When the share ends") @Column(omit = true) @Nullable
            Instant until) {
        static InboxItemJson of(InboxService.Item item) {
            return new InboxItemJson(
                    Long.toString(item.id()),
                    item.kind(),
                    RecordId.of(item.recordId()),
                    item.title(),
                    Keys.of(item.by()),
                    item.to(),
                    item.channel(),
                    item.message(),
                    item.at(),
                    item.unread(),
                    item.until());
        }
    }

    public record DeadlineJson(
            RecordId record,
            String title,
            LocalDate deadline,
            @Nullable String requestedBy) {
        static DeadlineJson of(DeadlineService.Deadline deadline) {
            return new DeadlineJson(
                    RecordId.of(deadline.recordId()),
                    deadline.title(),
                    deadline.date(),
                    Keys.orNull(deadline.requestedBy()));
        }
    }

    public record NoticeJson(String id, NoticeWriter.Topic topic, String by, Instant at, String text) {
        static NoticeJson of(NoticeService.NoticeView notice) {
            return new NoticeJson(Long.toString(notice.id()), notice.topic(), notice.by(), notice.at(), notice.text());
        }
    }

    @Inject
    private InboxService inbox;

    @Inject
    private DeadlineService deadlines;

    @Inject
    private NoticeService notices;

    @GET
    @Path("inbox")
    @Operation(summary = "The caller's inbox, newest first")
    @QueryParameters("unread")
    public ListAnswer<InboxItemJson> listInbox() {
        return list(paging -> inbox.list(caller(), flag("unread"), paging), InboxItemJson.class, InboxItemJson::of);
    }

    @POST
    @Path("inbox/read")
    @Operation(summary = "Mark one record's items as read, or all")
    @QueryParameters("record")
    public void markRead() {
        String record = parameter("record");
        inbox.markRead(caller(), record == null ? null : new RecordId(record));
    }

    @GET
    @Path("recent")
    @Operation(summary = "Records that the caller has viewed lately")
    public ListAnswer<RecordLabelJson> listRecent() {
        return list(PagedSource.inOrder(inbox.recentlyViewed(caller())), RecordLabelJson.class, RecordLabelJson::of);
    }

    @GET
    @Path("deadlines")
    @Operation(summary = "The caller's open records and requests, soonest first")
    public ListAnswer<DeadlineJson> listDeadlines() {
        return list(
                PagedSource.inOrder(deadlines.list(caller(), Integer.MAX_VALUE)), DeadlineJson.class, DeadlineJson::of);
    }

    @GET
    @Path("notices")
    @Operation(summary = "What administrators have done that concerns the caller")
    public ListAnswer<NoticeJson> listNotices() {
        return list(
                PagedSource.of(notices.list(caller()), notice -> Paging.sortableKey(notice.id())),
                NoticeJson.class,
                NoticeJson::of);
    }

    @DELETE
    @Path("notices/{id}")
    @Operation(summary = "Dismiss a notice")
    public void dismissNotice(@PathParam("id") String id) {
        notices.dismiss(caller(), id);
    }
}
