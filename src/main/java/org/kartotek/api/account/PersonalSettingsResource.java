package org.kartotek.api.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.IfMatch;
import org.kartotek.api.route.MayWait;
import org.kartotek.api.route.Previewable;
import org.kartotek.settings.PersonalSettingsChange;
import org.kartotek.settings.SettingsService;

@Path("users/{username}/settings")
@ApplicationScoped
public class PersonalSettingsResource extends ApiResource {
    @Inject
    private SettingsService settings;

    @GET
    @Operation(summary = "Read personal settings (the user, or an administrator)")
    public Answer<PersonalSettingsChange> getPersonalSettings(@PathParam("username") String username) {
        return SettingsResource.answer(settings.personal(caller(), username));
    }

    @PATCH
    @Operation(summary = "Change personal settings (the user, or an administrator)")
    @MayWait
    public Previewable<PersonalSettingsChange> changePersonalSettings(
            @PathParam("username") String username, @BeanParam IfMatch ifMatch, PersonalSettingsChange change) {
        return write(
                () -> settings.changePersonal(caller(), username, change, ifMatch.precondition()),
                SettingsResource::answer);
    }
}
