package org.kartotek.workers;

/** A worker could not do its work. The message says why, and holds nothing of the file. */
public final class WorkerFailure extends Exception {
    public enum Kind {
        TIME,
        MEMORY,
        OTHER
    }

    private final Kind kind;

    WorkerFailure(Kind kind, String cause) {
        super(cause);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
