package org.kartotek.sending;

import org.kartotek.access.Keyed;

/** The name is stored, so a constant is never renamed. */
public enum Via implements Keyed {
    EMAIL,
    POST
}
