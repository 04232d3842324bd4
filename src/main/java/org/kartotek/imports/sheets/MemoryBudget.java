package org.kartotek.imports.sheets;

import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;

/** The memory that tables may take together, from when they are read until they are closed. */
public final class MemoryBudget {
    /** Half the heap, for all of this server's imports. */
    public static final MemoryBudget IMPORTS =
            new MemoryBudget(Runtime.getRuntime().maxMemory() / 2);

    private final long total;
    private long used;

    MemoryBudget(long total) {
        this.total = total;
    }

    /** What one file holds of the budget. Closing gives it back. */
    public final class Reservation implements AutoCloseable {
        private long size;

        private Reservation() {}

        /** Returns false, and changes nothing, if there is not that much room. */
        boolean resize(long bytes) {
            synchronized (MemoryBudget.this) {
                if (used - size + bytes > total) {
                    return false;
                }
                used += bytes - size;
                size = bytes;
                return true;
            }
        }

        /** If there is no room, this shrinks to the fallback under the same lock. Of two files that outgrow the budget together, one can then go on. */
        boolean resizeOrFallBack(long bytes, long fallback) {
            synchronized (MemoryBudget.this) {
                if (resize(bytes)) {
                    return true;
                }
                resize(Math.min(size, fallback));
                return false;
            }
        }

        /** The refusal differs for a file that can never fit, and one that must wait for other imports. */
        Refusal refusal(long needed) {
            if (needed <= total) {
                return new Refusal(Refusal.Kind.THROTTLED, "too_many_requests.imports").atField("file");
            }
            return new Refusal(
                            Refusal.Kind.TOO_LARGE,
                            "too_large.memory",
                            2 * needed / Limits.MEBIBYTE + 1,
                            2 * total / Limits.MEBIBYTE)
                    .atField("file");
        }

        @Override
        public void close() {
            resize(0);
        }
    }

    public Reservation reserve() {
        return new Reservation();
    }
}
