package org.kartotek.api.sharing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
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
import org.kartotek.access.Gate;
import org.kartotek.access.Level;
import org.kartotek.access.Right;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Column;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.IfMatch;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.Previewable;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.model.RecordId;
import org.kartotek.sharing.NewShare;
import org.kartotek.sharing.ShareChange;
import org.kartotek.sharing.ShareId;
import org.kartotek.sharing.SharePlan;
import org.kartotek.sharing.ShareService;
import org.kartotek.sharing.ShareView;

@Path("records/{id}/shares")
@ApplicationScoped
public class ShareResource extends ApiResource {
    public record ShareJson(
            ShareId id,
            Channel channel,
            NamedParty party,
            Right right,
            String by,
            Instant at,
            @Nullable String message,
            @Column(omit = true) @Nullable LocalDate deadline,

            @Schema(description = "When it ends by itself, or was set to") @Nullable
            Instant until,

            @Column(omit = true) String version) {
        static ShareJson of(ShareView share) {
            return new ShareJson(
                    ShareId.of(share.id()),
                    share.channel(),
                    share.party(),
                    share.right(),
                    Keys.of(share.by()),
                    share.at(),
                    share.message(),
                    share.deadline(),
                    share.until(),
                    share.version());
        }
    }

    public record SharePlanJson(
            Right right,
            Level levelBefore,
            Level levelAfter,
            List<Gate> blockedBy,
            boolean mayWidenRestriction,
            long reaches,
            @Nullable Instant until,
            String version) {
        public static SharePlanJson of(SharePlan plan) {
            return new SharePlanJson(
                    plan.right(),
                    plan.levelBefore(),
                    plan.levelAfter(),
                    plan.blockedBy(),
                    plan.mayWiden(),
                    plan.reached(),
                    plan.until(),
                    plan.version());
        }
    }

    @Inject
    private ShareService shares;

    @GET
    @Operation(summary = "List the shares in force, or those that were withdrawn or have ended")
    @QueryParameters("withdrawn")
    public ListAnswer<ShareJson> listShares(@PathParam("id") RecordId record) {
        List<ShareView> all = shares.list(caller(), record);
        boolean withdrawn = flag("withdrawn");
        List<ShareView> wanted =
                all.stream().filter(share -> share.withdrawn() == withdrawn).toList();
        return list(PagedSource.of(wanted, share -> Paging.sortableKey(share.id())), ShareJson.class, ShareJson::of);
    }

    @POST
    @Operation(summary = "Share a record. If-Match takes the version of the share's plan")
    @Creates
    public Previewable<ShareJson> createShare(
            @PathParam("id") RecordId record, @BeanParam IfMatch ifMatch, NewShare newShare) {
        return write(
                () -> shares.share(caller(), record, newShare, ifMatch.precondition()),
                share -> Answer.created(ShareJson.of(share)));
    }

    @POST
    @Path("plan")
    @Operation(summary = "What a share would do. Stores nothing")
    public SharePlanJson planShare(@PathParam("id") RecordId record, NewShare newShare) {
        return SharePlanJson.of(shares.plan(caller(), record, newShare));
    }

    @PATCH
    @Path("{share}")
    @Operation(summary = "Change a share's end, or a supplementary case manager's right (the responsible)")
    public Previewable<ShareJson> changeShare(
            @PathParam("id") RecordId record,
            @PathParam("share") ShareId id,
            @BeanParam IfMatch ifMatch,
            ShareChange change) {
        return write(
                () -> shares.change(caller(), record, id, change, ifMatch.precondition()),
                share -> Answer.ok(ShareJson.of(share)));
    }

    @DELETE
    @Path("{share}")
    @Operation(summary = "Withdraw a share")
    public Previewable<Void> withdrawShare(
            @PathParam("id") RecordId record, @PathParam("share") ShareId id, @BeanParam IfMatch ifMatch) {
        return write(() -> shares.withdraw(caller(), record, id, ifMatch.precondition()));
    }
}
