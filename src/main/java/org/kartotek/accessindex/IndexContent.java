package org.kartotek.accessindex;

import java.io.Closeable;
import java.io.IOException;

/** What an index holds, with its folder. During a rebuild an index has two. Closing does not save. */
public interface IndexContent extends Closeable {

    LogPosition position();

    Preparation preparation();

    /** Writes it to disk. After a crash, the changes since the last save are read from the log again. */
    void save() throws IOException;

    /** Whether so much has changed that a save in the background is worth its cost. */
    boolean isDueForSaving();

    /** Is called when an update has failed half-way, so that it can be tried again. */
    void recover();
}
