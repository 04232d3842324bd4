package org.kartotek.organisation;

/** What a save left, and what it took. */
public record SaveResult<T>(T value, Outcome outcome) {
    public enum Outcome {
        CREATED,
        UPDATED,
        UNCHANGED
    }
}
