package org.kartotek.benchmark;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.kartotek.access.Keyed;

/** The parts of the benchmark, in the order in which they run. */
enum Stage implements Keyed {
    MIXED,
    OVERLOAD,
    JOBS,
    WRITERS,
    PEERS,
    SEARCH,
    PANE,
    CONTACTS,
    ENDS,
    CROWD,
    BACKUP,
    SMALL,
    LARGE,
    START,
    IMPORT,
    JDBC,
    DECISIONS,
    MAPPERS,
    OAK;

    /** These measure the targets. */
    static final Set<Stage> USUAL = EnumSet.range(MIXED, BACKUP);

    static final Set<Stage> QUICK = EnumSet.of(MIXED, OVERLOAD, JOBS);

    /** These run in one process and on one server, which saves warming it up for each. */
    static final Set<Stage> ON_ONE_SERVER = EnumSet.range(MIXED, JOBS);

    static Stage named(String key) {
        return Arrays.stream(values())
                .filter(stage -> stage.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no stage '%s'. Choose from %s."
                        .formatted(key, Arrays.stream(values()).map(Stage::key).toList())));
    }

    /** A stage that only generates load gets the cheapest compiler and collector, to leave the cores to the server. */
    List<String> flags() {
        return switch (this) {
            case MIXED, OVERLOAD, JOBS, WRITERS, CROWD ->
                List.of("-Xmx2g", "-Xmn128m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");
            case PEERS -> List.of("-Xmx3g", "-XX:+UseParallelGC", "--add-modules=jdk.incubator.vector");
            case OAK -> List.of("-Xmx16g");
            default -> List.of("-Xmx2g");
        };
    }
}
