package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.organisation.notices.NoticeService;

@Path("notices")
@RequestScoped
public class NoticeResource extends ApiResource {
    @Inject
    private NoticeService notices;

    @GET
    @Takes(paging = true)
    public Response all() {
        return list(
                PagedSource.of(notices.list(caller()), notice -> Paging.inOrder(notice.id())),
                Shape.of(
                        notice -> new Wire()
                                .id("id", notice.id())
                                .put("topic", notice.topic())
                                .put("by", notice.by())
                                .put("at", notice.at())
                                .put("text", notice.text()),
                        "id topic by at text"));
    }

    @DELETE
    @Path("{id}")
    public void dismiss(@PathParam("id") String id) {
        notices.dismiss(caller(), id);
    }
}
