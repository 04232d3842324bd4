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
import org.kartotek.access.Party;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Column;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.IfMatch;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.MayWait;
import org.kartotek.api.route.Previewable;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.organisation.UserSet;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.organisation.editing.RetirementService;
import org.kartotek.organisation.editing.SetChange;

/** The routes that teams and security groups have alike. An operation's id ends in the name of the subclass. */
public abstract class SetResource extends ApiResource {
    @Path("teams")
    @ApplicationScoped
    public static class Team extends SetResource {
        public Team() {
            super(Party.Kind.TEAM);
        }
    }

    @Path("groups")
    @ApplicationScoped
    public static class Group extends SetResource {
        public Group() {
            super(Party.Kind.GROUP);
        }
    }

    public record UserSetJson(
            String key,
            String name,
            String authority,
            List<String> members,
            @Column(omit = true) String version) {
        static UserSetJson of(UserSet set) {
            return new UserSetJson(set.party().key(), set.name(), set.authority(), set.members(), set.version());
        }
    }

    private final Party.Kind kind;

    @Inject
    private OrganisationService organisation;

    @Inject
    private RetirementService retirement;

    SetResource(Party.Kind kind) {
        this.kind = kind;
    }

    @GET
    @Operation(summary = "List the teams, or the security groups, of the caller's authority")
    public ListAnswer<UserSetJson> listEvery() {
        List<UserSet> sets = organisation.sets(caller(), kind);
        return list(PagedSource.of(sets, set -> set.party().key()), UserSetJson.class, UserSetJson::of);
    }

    @GET
    @Path("{key}")
    @Operation(summary = "Read a team or a security group")
    public UserSetJson get(@PathParam("key") String key) {
        return UserSetJson.of(organisation.set(caller(), new Party(kind, key)));
    }

    @PUT
    @Path("{key}")
    @Operation(summary = "Create or replace a team or a security group (administrators)")
    @Creates
    @MayWait
    public Previewable<UserSetJson> put(@PathParam("key") String key, @BeanParam IfMatch ifMatch, SetChange change) {
        return write(
                () -> organisation.saveSet(caller(), new Party(kind, key), change, ifMatch.precondition()),
                saved -> Answer.createdOrReplaced(saved, UserSetJson::of));
    }

    @DELETE
    @Path("{key}")
    @Operation(
            summary = "Retire a team or a security group (administrators)",
            description = "No record or case may name it. Otherwise 409 in_use.")
    public Previewable<Void> retire(@PathParam("key") String key, @BeanParam IfMatch ifMatch) {
        return write(() -> retirement.retireSet(caller(), new Party(kind, key), ifMatch.precondition()));
    }
}
