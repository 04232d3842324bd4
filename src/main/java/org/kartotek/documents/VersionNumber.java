package org.kartotek.documents;

import org.kartotek.common.input.Id;

/** The number of a version of an attachment, which may not exist. */
public record VersionNumber(String text) implements Id {
    public static VersionNumber of(int number) {
        return new VersionNumber(Integer.toString(number));
    }
}
