package org.kartotek.review.campaigns;

import org.kartotek.access.Keyed;

/** What became of a share under review. A withdrawn one was ended outside the campaign before anyone decided. */
public enum Verdict implements Keyed {
    PENDING,
    KEPT,
    REVOKED,
    WITHDRAWN
}
