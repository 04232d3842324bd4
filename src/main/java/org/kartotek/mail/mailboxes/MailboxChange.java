package org.kartotek.mail.mailboxes;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;

/** Connects a mailbox, or changes one. A field that is left out stays as it is. */
public record MailboxChange(
        @MaxLength(Limits.NAME) Value<String> name,

        @Schema(description = "The key of the unit that is responsible for its records")
        Value<String> unit,

        Value<Level> level,
        Value<List<Party>> restriction,
        Value<Boolean> paused,

        @Schema(description = "The IMAP server, as host or host:port") @MaxLength(Limits.NAME)
        Value<String> server,

        Value<MailboxLogin.Transport> transport,
        @MaxLength(Limits.NAME) Value<String> username,
        @MaxLength(Limits.NAME) Value<String> folder,
        Value<MailboxLogin.SignInMethod> signIn,
        @MaxLength(Limits.COMMENT) Value<String> tokenUrl,
        @MaxLength(Limits.NAME) Value<String> clientId,
        @MaxLength(Limits.COMMENT) Value<String> tokenScope,

        @Schema(description = "The password or client secret. It is needed again when any field from server on changes")
        @MaxLength(Limits.COMMENT)
        Value<String> secret)
        implements Command<MailboxChange> {}
