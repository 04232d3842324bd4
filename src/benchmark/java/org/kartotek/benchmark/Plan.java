package org.kartotek.benchmark;

import java.time.Duration;
import org.kartotek.benchmark.data.Sample;

/**
 * How large and how long a run is.
 *
 * @param small the data for the comparisons with the release, and for overload and long jobs
 * @param large the data for the peers, the many users, and backup and restore
 * @param starts how often each jar's start is timed
 * @param first the time after a start that is compared with the warm server
 * @param warmUp how long a server is driven flat out before it counts as warm
 * @param steady how long a load is held for one result
 * @param crowd how long the many users work
 * @param series the time for one kind of list in one system
 */
record Plan(
        Sample small,
        Sample large,
        int starts,
        Duration first,
        Duration warmUp,
        Duration steady,
        Duration crowd,
        Duration series,
        int importRows) {
    /** The users of the usual load. */
    static final int USERS = 200;

    /** Each user acts once in this many seconds. */
    static final double PAUSE = 5;

    /** The actions a second of the usual load. */
    static final double RATE = USERS / PAUSE;

    /** Writers touch few records, and a restore into PostgreSQL is slow. */
    static final Sample FOR_WRITERS = new Sample(Sample.SMALL.size(), 10_000);

    static Plan named(String name) {
        return switch (name) {
            case "quick" ->
                new Plan(
                        Sample.SMALL,
                        Sample.SMALL,
                        1,
                        seconds(60),
                        seconds(30),
                        seconds(20),
                        seconds(60),
                        seconds(2),
                        100_000);
            case "smoke" ->
                new Plan(
                        FOR_WRITERS,
                        FOR_WRITERS,
                        1,
                        seconds(5),
                        seconds(4),
                        seconds(4),
                        seconds(6),
                        Duration.ofMillis(300),
                        2_000);
            default ->
                new Plan(
                        Sample.SMALL,
                        Sample.LARGE,
                        3,
                        seconds(60),
                        seconds(120),
                        seconds(60),
                        seconds(600),
                        seconds(5),
                        100_000);
        };
    }

    private static Duration seconds(int count) {
        return Duration.ofSeconds(count);
    }
}
