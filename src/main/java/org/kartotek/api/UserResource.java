package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.identity.AccountService;
import org.kartotek.imports.file.ImportKind;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.settings.SettingsService;

@Path("users")
@RequestScoped
public class UserResource extends ApiResource {
    @Inject
    private OrganisationService organisation;

    @Inject
    private AccountService accounts;

    @Inject
    private SettingsService settings;

    @GET
    @Takes(paging = true)
    public Response all() {
        return list(
                PagedSource.of(organisation.users(caller()), User::username),
                Shape.of(UserResource::json, ImportKind.USERS.exportColumns()));
    }

    @GET
    @Path("{username}")
    public Response get(@PathParam("username") String username) {
        return json(organisation.user(caller(), username)).ok();
    }

    @PUT
    @Path("{username}")
    @Takes(preview = true, value = "records")
    public Response put(@PathParam("username") String username, InputStream body) throws IOException {
        return write(
                body,
                edit -> accounts.put(caller(), username, edit, parameter("records"), expected()),
                user -> saved(user, UserResource::json));
    }

    @PATCH
    @Path("{username}")
    @Takes(preview = true, value = "records")
    public Response patch(@PathParam("username") String username, InputStream body) throws IOException {
        return write(
                body,
                edit -> accounts.patch(caller(), username, edit, parameter("records"), expected()),
                user -> json(user).ok());
    }

    @GET
    @Path("{username}/settings")
    public Response settings(@PathParam("username") String username) {
        return SettingsResource.answer(settings.personal(caller(), username));
    }

    @PATCH
    @Path("{username}/settings")
    @Takes(preview = true)
    public Response changeSettings(@PathParam("username") String username, InputStream body) throws IOException {
        return write(
                body, edit -> settings.changePersonal(caller(), username, edit, expected()), SettingsResource::answer);
    }

    private static Wire json(User user) {
        return new Wire()
                .put("username", user.username())
                .put("name", user.name())
                .put("email", user.email())
                .put("units", user.units())
                .put("roles", user.sortedRoles())
                .put("active", user.active())
                .put("limited", user.limited())
                .put("authority", user.authority())
                .version(user.version());
    }
}
