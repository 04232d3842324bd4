package org.kartotek.mail.mailboxes;

import java.security.cert.CertificateException;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLPeerUnverifiedException;

/** Ends a mailbox's turn. */
final class MailboxUnavailable extends Exception {
    final MailboxProblem problem;

    MailboxUnavailable(MailboxProblem problem) {
        super(problem.name());
        this.problem = problem;
    }

    /** A server whose certificate is not trusted is told apart from one that does not answer. */
    static MailboxUnavailable of(Exception failure, MailboxProblem otherwise) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof CertificateException || cause instanceof SSLPeerUnverifiedException) {
                return new MailboxUnavailable(MailboxProblem.CERTIFICATE);
            }
        }
        boolean speaksNoTls = otherwise == MailboxProblem.UNREACHABLE && failure.getCause() instanceof SSLException;
        return new MailboxUnavailable(speaksNoTls ? MailboxProblem.ENCRYPTION : otherwise);
    }
}
