package org.kartotek.records;

import jakarta.ejb.Stateless;
import org.kartotek.audit.Reads;
import org.kartotek.common.Caller;

/** Lets a page make several reads as one, so that they show the same state and load their record only once. */
@Stateless
public class CombinedReads {

    /** The work may be run more than once. */
    @Reads
    public void run(Caller caller, Runnable reads) {
        reads.run();
    }
}
