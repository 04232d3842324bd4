package org.kartotek.api.mailboxes;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Level;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Column;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.IfMatch;
import org.kartotek.api.route.Inline;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.MayWait;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.mail.mailboxes.MailboxChange;
import org.kartotek.mail.mailboxes.MailboxLogin;
import org.kartotek.mail.mailboxes.MailboxProblem;
import org.kartotek.mail.mailboxes.MailboxService;
import org.kartotek.mail.mailboxes.MailboxView;
import org.kartotek.mail.mailboxes.SetAsideCause;
import org.kartotek.organisation.NamedParty;

@Path("mailboxes")
@ApplicationScoped
public class MailboxResource extends ApiResource {
    public record MailboxJson(
            String key,
            String name,
            String unit,
            Level level,
            List<NamedParty> restriction,
            boolean paused,
            @Inline MailboxLogin login,
            long filed,
            long setAside,
            boolean checking,
            @Nullable Instant checkedAt,
            @Nullable MailboxProblem problem,
            @Column(omit = true) String version) {
        static MailboxJson of(MailboxView mailbox) {
            return new MailboxJson(
                    mailbox.key(),
                    mailbox.name(),
                    Keys.of(mailbox.unit()),
                    mailbox.level(),
                    mailbox.restriction(),
                    mailbox.paused(),
                    mailbox.login(),
                    mailbox.filed(),
                    mailbox.setAside(),
                    mailbox.checking(),
                    mailbox.checkedAt(),
                    mailbox.problem(),
                    mailbox.version());
        }
    }

    public record SetAsideJson(long uid, Instant receivedAt, long size, SetAsideCause cause, boolean triedAgain) {}

    @Inject
    private MailboxService mailboxes;

    @GET
    @Operation(summary = "List the mailboxes of the caller's authority (administrators)")
    public ListAnswer<MailboxJson> listMailboxes() {
        return list(PagedSource.of(mailboxes.list(caller()), MailboxView::key), MailboxJson.class, MailboxJson::of);
    }

    @GET
    @Path("{key}")
    @Operation(summary = "Read a mailbox, without its secret (administrators)")
    public MailboxJson getMailbox(@PathParam("key") String key) {
        return MailboxJson.of(mailboxes.get(caller(), key));
    }

    @PUT
    @MayWait
    @Path("{key}")
    @Operation(summary = "Connect an IMAP folder to a unit, or change the connection (administrators)")
    @Creates
    public Answer<MailboxJson> putMailbox(
            @PathParam("key") String key, @BeanParam IfMatch ifMatch, MailboxChange change) {
        return Answer.createdOrReplaced(mailboxes.save(caller(), key, change, ifMatch.precondition()), MailboxJson::of);
    }

    @DELETE
    @Path("{key}")
    @Operation(summary = "Disconnect a mailbox. Its records stay (administrators)")
    public void removeMailbox(@PathParam("key") String key, @BeanParam IfMatch ifMatch) {
        mailboxes.remove(caller(), key, ifMatch.precondition());
    }

    @POST
    @Path("{key}/check")
    @Operation(summary = "Have a mailbox checked within seconds, and what was set aside tried again (administrators)")
    public MailboxJson checkMailbox(@PathParam("key") String key, @BeanParam IfMatch ifMatch) {
        return MailboxJson.of(mailboxes.checkSoon(caller(), key, ifMatch.precondition()));
    }

    @GET
    @Path("{key}/set-aside")
    @Operation(summary = "The messages that could not be filed, with their causes and no content (administrators)")
    public ListAnswer<SetAsideJson> listSetAside(@PathParam("key") String key) {
        return list(
                PagedSource.of(mailboxes.listSetAside(caller(), key), message -> Paging.sortableKey(message.uid())),
                SetAsideJson.class,
                message -> new SetAsideJson(
                        message.uid(), message.receivedAt(), message.size(), message.cause(), message.triedAgain()));
    }
}
