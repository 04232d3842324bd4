package org.kartotek.benchmark.load;

import java.util.List;
import java.util.function.Predicate;

/** The actions of a load, each with when it fell due and how long after that it was answered. */
public record Timeline(List<Entry> entries) {
    public enum Outcome {
        SERVED,
        REFUSED,
        FAILED
    }

    /** {@code due} is in seconds from the beginning of the load. */
    public record Entry(ActionKind kind, double due, double millis, Outcome outcome) {
        double answered() {
            return due + millis / 1_000;
        }
    }

    public Timeline dueBetween(double from, double until) {
        return where(entry -> entry.due() >= from && entry.due() < until);
    }

    public Timeline answeredBetween(double from, double until) {
        return where(entry -> entry.answered() >= from && entry.answered() < until);
    }

    public Timeline with(Outcome outcome) {
        return where(entry -> entry.outcome() == outcome);
    }

    public Timeline where(Predicate<Entry> test) {
        return new Timeline(entries.stream().filter(test).toList());
    }

    public int size() {
        return entries.size();
    }

    /** Returns how many were refused or failed. */
    public int unserved() {
        return size() - with(Outcome.SERVED).size();
    }

    public List<Double> millis() {
        return entries.stream().map(Entry::millis).toList();
    }

    /** Returns the times of those that were served, so that quick refusals cannot improve a percentile. */
    public List<Double> servedMillis() {
        return with(Outcome.SERVED).millis();
    }
}
