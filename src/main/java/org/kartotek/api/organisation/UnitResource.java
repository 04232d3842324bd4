package org.kartotek.api.organisation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Column;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.IfMatch;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.MayWait;
import org.kartotek.api.route.Previewable;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.organisation.editing.RetirementService;
import org.kartotek.organisation.editing.UnitChange;

@Path("units")
@ApplicationScoped
public class UnitResource extends ApiResource {
    public record UnitJson(
            String key,
            String name,
            @Nullable String parent,
            String authority,
            @Schema(description = "Usernames") List<String> heads,
            @Column(omit = true) String version) {
        static UnitJson of(Unit unit) {
            return new UnitJson(unit.key(), unit.name(), unit.parent(), unit.authority(), unit.heads(), unit.version());
        }
    }

    @Inject
    private OrganisationService organisation;

    @Inject
    private RetirementService retirement;

    @GET
    @Operation(summary = "List the units of the caller's authority")
    public ListAnswer<UnitJson> listUnits() {
        return list(PagedSource.of(organisation.units(caller()), Unit::key), UnitJson.class, UnitJson::of);
    }

    @GET
    @Path("{key}")
    @Operation(summary = "Read a unit")
    public UnitJson getUnit(@PathParam("key") String key) {
        return UnitJson.of(organisation.unit(caller(), key));
    }

    @PUT
    @MayWait
    @Path("{key}")
    @Operation(summary = "Create or replace a unit (administrators)")
    @Creates
    public Previewable<UnitJson> putUnit(@PathParam("key") String key, @BeanParam IfMatch ifMatch, UnitChange change) {
        return write(
                () -> organisation.saveUnit(caller(), key, change, ifMatch.precondition()),
                saved -> Answer.createdOrReplaced(saved, UnitJson::of));
    }

    @DELETE
    @Path("{key}")
    @Operation(
            summary = "Retire a unit (administrators)",
            description =
                    "It must have no members or units below it, and no record or case may name it. Otherwise 409 in_use.")
    public Previewable<Void> retireUnit(@PathParam("key") String key, @BeanParam IfMatch ifMatch) {
        return write(() -> retirement.retireUnit(caller(), key, ifMatch.precondition()));
    }
}
