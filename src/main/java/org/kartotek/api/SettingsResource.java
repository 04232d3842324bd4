package org.kartotek.api;

import jakarta.ws.rs.GET;
import java.io.IOException;
import jakarta.inject.Inject;
import java.io.InputStream;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import org.kartotek.settings.SettingsService;
import org.kartotek.settings.SettingsView;
@Path("settings")
@RequestScoped
public class SettingsResource extends ApiResource {
    @Inject private SettingsService settings;

    @GET
    public Response get() { return answer(settings.organisation(caller())); }

    @PATCH
    public Response patch(InputStream body) throws IOException { return answer(settings.changeOrganisation(caller(), edit(body), expected())); }

    /** The version is in the header alone, so that the body can be sent back as it is. */
    static Response answer(SettingsView view) {
        Wire json = new Wire();
        view.values().forEach(json::put);
        return json.answer(200).tag(view.version()).build();
    }
}
