package org.kartotek.benchmark;

import java.time.Duration;
import org.kartotek.benchmark.data.Sample;

/**
 * How large and how long a run is.
 *
 * @param small the data for the comparisons with the release, and for overload and long jobs
 * @param large the data for the peers, the many users, and backup and restore
 * @param users those of the usual load. The crowd is five times as many
 * @param withRelease whether the mixed load is also run on the release
 * @param starts how often each jar is started only to time it. With 0, the start before the load is timed
 * @param firstSeconds the time after a start that is compared with the warm server
 * @param warmUpSeconds how long a server is driven flat out before it counts as warm
 * @param steadySeconds how long a load is held for one result
 * @param crowdSeconds how long the many users work
 * @param seriesSeconds the time for one kind of list in one system
 */
record Plan(
        Sample small,
        Sample large,
        int users,
        boolean withRelease,
        int starts,
        int firstSeconds,
        int warmUpSeconds,
        int steadySeconds,
        int crowdSeconds,
        double seriesSeconds,
        int importRows) {
    /** Each user acts once in this many seconds. */
    static final double PAUSE = 5;

    /** Writers touch few records, and a restore into PostgreSQL is slow. */
    static final Sample FOR_WRITERS = new Sample(Sample.SMALL.size(), 10_000);

    static Plan named(String name) {
        return switch (name) {
            case "quick" -> new Plan(Sample.SMALL, Sample.SMALL, 200, false, 0, 60, 30, 15, 60, 1, 20_000);
            case "smoke" -> new Plan(FOR_WRITERS, FOR_WRITERS, 20, true, 1, 7, 4, 6, 7, 0.3, 2_000);
            default -> new Plan(Sample.SMALL, Sample.LARGE, 200, true, 3, 60, 120, 60, 600, 5, 100_000);
        };
    }

    /** Returns the actions a second of the usual load. */
    double rate() {
        return users / PAUSE;
    }

    Duration first() {
        return Duration.ofSeconds(firstSeconds);
    }

    Duration warmUp() {
        return Duration.ofSeconds(warmUpSeconds);
    }

    Duration steady() {
        return Duration.ofSeconds(steadySeconds);
    }

    Duration crowd() {
        return Duration.ofSeconds(crowdSeconds);
    }

    Duration series() {
        return Duration.ofMillis(Math.round(1_000 * seriesSeconds));
    }
}
