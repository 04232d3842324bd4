package org.kartotek.search.words;

import org.kartotek.access.Keyed;

/** How closely the words of a search must be found. */
public enum Match implements Keyed {
    EXACT,
    BROAD
}
