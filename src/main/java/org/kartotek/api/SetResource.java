package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.kartotek.access.Keyed;
import org.kartotek.access.Party;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.imports.file.ImportKind;
import org.kartotek.organisation.UserSet;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.organisation.editing.RetirementService;

/** Teams and security groups. */
@Path("{kind: team|group}s")
@RequestScoped
public class SetResource extends ApiResource {
    @Inject
    private OrganisationService organisation;

    @Inject
    private RetirementService retirement;

    @GET
    @Takes(paging = true)
    public Response all(@PathParam("kind") String kind) {
        return list(
                PagedSource.of(
                        organisation.sets(caller(), kind(kind)),
                        set -> set.party().key()),
                Shape.of(SetResource::json, ImportKind.TEAMS.exportColumns()));
    }

    @GET
    @Path("{key}")
    public Response get(@PathParam("kind") String kind, @PathParam("key") String key) {
        return json(organisation.set(caller(), new Party(kind(kind), key))).ok();
    }

    @PUT
    @Path("{key}")
    @Takes(preview = true)
    public Response put(@PathParam("kind") String kind, @PathParam("key") String key, InputStream body)
            throws IOException {
        return write(
                body,
                edit -> organisation.saveSet(caller(), new Party(kind(kind), key), edit, expected()),
                set -> saved(set, SetResource::json));
    }

    @DELETE
    @Path("{key}")
    @Takes(preview = true)
    public Response retire(@PathParam("kind") String kind, @PathParam("key") String key) {
        return write(() -> retirement.retireSet(caller(), new Party(kind(kind), key), expected()));
    }

    private static Party.Kind kind(String key) {
        return Keyed.find(Party.Kind.class, key).orElseThrow();
    }

    private static Wire json(UserSet set) {
        return new Wire()
                .put("key", set.party().key())
                .put("name", set.name())
                .put("authority", set.authority())
                .put("members", set.members())
                .version(set.version());
    }
}
