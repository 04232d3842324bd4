package org.kartotek.mail.mailboxes;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Level;
import org.kartotek.common.Messages;
import org.kartotek.organisation.NamedParty;

/**
 * A mailbox as an administrator sees it: with counts and causes, and with neither its secret nor any content.
 *
 * @param checking whether a check has been asked for, or has more to file
 */
public record MailboxView(
        String key,
        String name,
        NamedParty unit,
        Level level,
        List<NamedParty> restriction,
        boolean paused,
        MailboxLogin login,
        long filed,
        long setAside,
        boolean checking,
        @Nullable Instant checkedAt,
        @Nullable MailboxProblem problem,
        String version) {
    /** {@code uid} is the message's number on the mail server. */
    public record SetAside(long uid, Instant receivedAt, long size, SetAsideCause cause, boolean triedAgain) {}

    /** In a few words. */
    public String state() {
        if (paused || checking) {
            return Messages.text(paused ? "mailbox.paused" : "mailbox.checking");
        }
        return problem == null ? Messages.text("mailbox.working") : Messages.label(problem);
    }
}
