package org.kartotek.accessindex;

/** The index has listed something that the access rules refuse. The request fails, rather than show or drop the row. */
public final class IndexMismatch extends IllegalStateException {
    public IndexMismatch() {
        super("The index disagrees with the access decision. Stop the server and delete the index folder.");
    }
}
