package org.kartotek.mail.parsing;

/** Ends the parsing of a mail that is past a limit, or is no mail. */
final class RefusedMail extends RuntimeException {
    final MailFault fault;

    RefusedMail(MailFault fault) {
        super(fault.name());
        this.fault = fault;
    }
}
