package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.kartotek.settings.SettingsService;
import org.kartotek.settings.SettingsView;

@Path("settings")
@RequestScoped
public class SettingsResource extends ApiResource {
    @Inject
    private SettingsService settings;

    @GET
    public Response get() {
        return answer(settings.organisation(caller()));
    }

    @PATCH
    @Takes(preview = true)
    public Response patch(InputStream body) throws IOException {
        return write(body, edit -> settings.changeOrganisation(caller(), edit, expected()), SettingsResource::answer);
    }

    /** The version is in the header alone, so that the body can be sent back as it is. */
    static Response answer(SettingsView view) {
        Wire json = new Wire();
        view.values().forEach(json::put);
        return json.answer(200).tag(view.version()).build();
    }
}
