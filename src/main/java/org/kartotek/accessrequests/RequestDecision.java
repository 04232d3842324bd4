package org.kartotek.accessrequests;

import org.kartotek.access.Keyed;

public enum RequestDecision implements Keyed {
    GRANT,
    DECLINE
}
