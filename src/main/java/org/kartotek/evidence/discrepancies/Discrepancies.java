package org.kartotek.evidence.discrepancies;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the differences of one authority, or of all. Only the first thousand are kept. */
public final class Discrepancies {
    private static final int NAMED = 1_000;

    private final @Nullable String authority;
    private final List<Discrepancy> named = new ArrayList<>();
    private long count;

    /** Null stands for the whole installation. */
    public Discrepancies(@Nullable String authority) {
        this.authority = authority;
    }

    /** The log and the database may place it in different authorities, and then it concerns both. */
    public void add(Discrepancy discrepancy, String... authorities) {
        if (Stream.of(authorities).anyMatch(this::covers)) {
            addForAll(discrepancy);
        }
    }

    /** For what undermines the evidence of every authority. */
    public void addForAll(Discrepancy discrepancy) {
        if (count++ < NAMED) {
            named.add(discrepancy);
        }
    }

    public boolean covers(String other) {
        return authority == null || authority.equals(other);
    }

    public List<Discrepancy> named() {
        return List.copyOf(named);
    }

    public long count() {
        return count;
    }
}
