package org.kartotek.search.saved;

import org.kartotek.common.input.Id;

/** The id of a saved search, which may not exist. */
public record SavedSearchId(String text) implements Id {
    @Override
    public String toString() {
        return text;
    }
}
