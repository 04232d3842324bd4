package org.kartotek.api.organisation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Column;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.IfMatch;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.MayWait;
import org.kartotek.api.route.Previewable;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.identity.AccountService;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.organisation.editing.UserChange;

@Path("users")
@ApplicationScoped
public class UserResource extends ApiResource {
    public record UserJson(
            String username,
            String name,
            @Nullable String email,
            List<String> units,
            List<Role> roles,
            boolean active,
            boolean limited,
            @Nullable String authority,
            @Column(omit = true) String version) {
        static UserJson of(User user) {
            return new UserJson(
                    user.username(),
                    user.name(),
                    user.email(),
                    user.units(),
                    user.sortedRoles(),
                    user.active(),
                    user.limited(),
                    user.authority(),
                    user.version());
        }
    }

    @Inject
    private OrganisationService organisation;

    @Inject
    private AccountService accounts;

    @GET
    @Operation(summary = "List the users of the caller's authority")
    public ListAnswer<UserJson> listUsers() {
        return list(PagedSource.of(organisation.users(caller()), User::username), UserJson.class, UserJson::of);
    }

    @GET
    @Path("{username}")
    @Operation(summary = "Read a user")
    public UserJson getUser(@PathParam("username") String username) {
        return UserJson.of(organisation.user(caller(), username));
    }

    @PUT
    @Path("{username}")
    @Operation(summary = "Create or replace a user (administrators)")
    @Creates
    @QueryParameters("records")
    @MayWait
    public Previewable<UserJson> putUser(
            @PathParam("username") String username, @BeanParam IfMatch ifMatch, UserChange change) {
        return write(
                () -> accounts.put(caller(), username, change, parameter("records"), ifMatch.precondition()),
                saved -> Answer.createdOrReplaced(saved, UserJson::of));
    }

    @PATCH
    @Path("{username}")
    @Operation(summary = "Change a user (administrators)")
    @QueryParameters("records")
    @MayWait
    public Previewable<UserJson> changeUser(
            @PathParam("username") String username, @BeanParam IfMatch ifMatch, UserChange change) {
        return write(
                () -> accounts.patch(caller(), username, change, parameter("records"), ifMatch.precondition()),
                user -> Answer.ok(UserJson.of(user)));
    }
}
