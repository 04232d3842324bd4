package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.records.model.RecordId;
import org.kartotek.sharing.ShareId;
import org.kartotek.sharing.SharePlan;
import org.kartotek.sharing.ShareService;
import org.kartotek.sharing.ShareView;

@Path("records/{record}/shares")
@RequestScoped
public class ShareResource extends ApiResource {
    @Inject
    private ShareService shares;

    @GET
    @Takes(paging = true, value = "withdrawn")
    public Response all(@PathParam("record") RecordId record) {
        List<ShareView> all = shares.list(caller(), record);
        boolean withdrawn = Input.flag("withdrawn", parameter("withdrawn"));
        return list(
                PagedSource.of(
                        all.stream()
                                .filter(share -> share.withdrawn() == withdrawn)
                                .toList(),
                        share -> Paging.inOrder(share.id())),
                Shape.of(ShareResource::json, "id channel party right by at message"));
    }

    @POST
    @Takes(preview = true)
    public Response create(@PathParam("record") RecordId record, InputStream body) throws IOException {
        return write(
                body,
                edit -> shares.share(caller(), record, edit, expected()),
                share -> json(share).answer(201).build());
    }

    @POST
    @Path("plan")
    public Response plan(@PathParam("record") RecordId record, InputStream body) throws IOException {
        SharePlan plan = shares.plan(caller(), record, edit(body));
        return new Wire()
                .put("right", plan.right())
                .put("levelBefore", plan.levelBefore())
                .put("levelAfter", plan.levelAfter())
                .put("blockedBy", plan.blockedBy())
                .put("mayWidenRestriction", plan.mayWiden())
                .put("reaches", plan.reached())
                .version(plan.version())
                .ok();
    }

    @PATCH
    @Path("{id}")
    @Takes(preview = true)
    public Response patch(@PathParam("record") RecordId record, @PathParam("id") ShareId id, InputStream body)
            throws IOException {
        return write(
                body,
                edit -> shares.changeRight(caller(), record, id, edit, expected()),
                share -> json(share).ok());
    }

    @DELETE
    @Path("{id}")
    @Takes(preview = true)
    public Response withdraw(@PathParam("record") RecordId record, @PathParam("id") ShareId id) {
        return write(() -> shares.withdraw(caller(), record, id, expected()));
    }

    static Wire json(ShareView share) {
        return new Wire()
                .id("id", share.id())
                .put("channel", share.channel())
                .put("party", share.party())
                .put("right", share.right())
                .put("by", share.by().party().key())
                .put("at", share.at())
                .put("message", share.message())
                .put("deadline", share.deadline())
                .version(share.version());
    }
}
