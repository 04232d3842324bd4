package org.kartotek.organisation;

/** The value after a save, and whether the save created it, changed it or left it as it was. */
public record SaveResult<T>(T value, Outcome outcome) {
    public enum Outcome {
        CREATED,
        UPDATED,
        UNCHANGED
    }
}
