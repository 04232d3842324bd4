package org.kartotek.sending;

import org.kartotek.access.Keyed;

/** What to do with a mail that has not been sent for certain: queue it again, count it as sent, or give it up. */
public enum DispatchDecision implements Keyed {
    RESEND,
    CONFIRM,
    CANCEL
}
