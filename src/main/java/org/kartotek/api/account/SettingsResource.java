package org.kartotek.api.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.IfMatch;
import org.kartotek.api.route.JsonAnswers;
import org.kartotek.api.route.MayWait;
import org.kartotek.api.route.Previewable;
import org.kartotek.settings.Setting;
import org.kartotek.settings.SettingsChange;
import org.kartotek.settings.SettingsService;
import org.kartotek.settings.SettingsView;

/** An answer has the fields of the command, so that it can be sent back as it is. Its version is in the ETag alone. */
@Path("settings")
@ApplicationScoped
public class SettingsResource extends ApiResource {
    @Inject
    private SettingsService settings;

    @GET
    @Operation(summary = "Read the organisation's settings")
    public Answer<SettingsChange> getSettings() {
        return answer(settings.organisation(caller()));
    }

    @PATCH
    @Operation(summary = "Change the organisation's settings (administrators). Null restores the starting value")
    @MayWait
    public Previewable<SettingsChange> changeSettings(@BeanParam IfMatch ifMatch, SettingsChange change) {
        return write(
                () -> settings.changeOrganisation(caller(), change, ifMatch.precondition()), SettingsResource::answer);
    }

    static <T> Answer<T> answer(SettingsView view) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>(view.values());
        values.computeIfPresent(Setting.SHARE_DAYS.name(), (name, days) -> Integer.valueOf(days.toString()));
        return Answer.of(JsonAnswers.response(200, values).tag(view.version()));
    }
}
