package org.kartotek.api.mailboxes;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.api.route.ApiResource;
import org.kartotek.mail.MailCatchUp;

@Path("mails/catch-up")
@ApplicationScoped
public class MailCatchUpResource extends ApiResource {

    public record MailCatchUpJson(
            long filledIn,

            @Schema(description = "Mails that cannot be read, or name nobody")
            long unread) {}

    @Inject
    private MailCatchUp catchUp;

    @POST
    @Operation(summary = "Give mails that were filed without correspondents theirs, as a job (administrators)")
    public MailCatchUpJson catchUpMails() throws IOException {
        MailCatchUp.Result result = catchUp.run(caller());
        return new MailCatchUpJson(result.filledIn(), result.unread());
    }
}
