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
import org.kartotek.common.paging.PagedSource;
import org.kartotek.imports.file.ImportKind;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.organisation.editing.RetirementService;

@Path("units")
@RequestScoped
public class UnitResource extends ApiResource {
    @Inject
    private OrganisationService organisation;

    @Inject
    private RetirementService retirement;

    @GET
    @Takes(paging = true)
    public Response all() {
        return list(
                PagedSource.of(organisation.units(caller()), Unit::key),
                Shape.of(UnitResource::json, ImportKind.UNITS.exportColumns()));
    }

    @GET
    @Path("{key}")
    public Response get(@PathParam("key") String key) {
        return json(organisation.unit(caller(), key)).ok();
    }

    @PUT
    @Path("{key}")
    @Takes(preview = true)
    public Response put(@PathParam("key") String key, InputStream body) throws IOException {
        return write(
                body,
                edit -> organisation.saveUnit(caller(), key, edit, expected()),
                unit -> saved(unit, UnitResource::json));
    }

    @DELETE
    @Path("{key}")
    @Takes(preview = true)
    public Response retire(@PathParam("key") String key) {
        return write(() -> retirement.retireUnit(caller(), key, expected()));
    }

    private static Wire json(Unit unit) {
        return new Wire()
                .put("key", unit.key())
                .put("name", unit.name())
                .put("parent", unit.parent())
                .put("authority", unit.authority())
                .version(unit.version());
    }
}
