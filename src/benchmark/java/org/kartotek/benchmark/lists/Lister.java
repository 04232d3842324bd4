package org.kartotek.benchmark.lists;

import java.util.List;
import java.util.concurrent.Callable;
import org.kartotek.access.Person;

/** A system that can list what a user may read. */
public interface Lister {
    int PAGE = 25;

    /** The exact total, and the ids on the first page, newest first. */
    record Listed(long total, List<Long> ids) {}

    record Timed(Listed listed, double millis) {
        static Timed of(Callable<Listed> work) throws Exception {
            long start = System.nanoTime();
            Listed listed = work.call();
            return new Timed(listed, (System.nanoTime() - start) / 1e6);
        }
    }

    /** An empty word lists everything. */
    Timed list(Person person, String word) throws Exception;
}
