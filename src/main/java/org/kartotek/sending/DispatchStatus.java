package org.kartotek.sending;

import java.util.List;
import org.kartotek.access.Keyed;

/** The name is stored, so a constant is never renamed. A letter for the post is sent from the start. */
public enum DispatchStatus implements Keyed {
    QUEUED,
    /** The mail server is being given the end of the mail, after which it may deliver it. */
    SENDING,
    SENT,
    FAILED,
    /** It was being sent when the portal or the connection was lost. */
    UNKNOWN,
    CANCELLED;

    public boolean mayHaveLeft() {
        return this == SENDING || this == SENT || this == UNKNOWN;
    }

    /** What a user may decide about it. */
    public List<DispatchDecision> decisions() {
        return switch (this) {
            case QUEUED -> List.of(DispatchDecision.CANCEL);
            case FAILED -> List.of(DispatchDecision.RESEND, DispatchDecision.CANCEL);
            case UNKNOWN -> List.of(DispatchDecision.RESEND, DispatchDecision.CONFIRM);
            case SENDING, SENT, CANCELLED -> List.of();
        };
    }
}
