package org.kartotek.sharing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import org.kartotek.records.Viewer;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.RecordWriter;

/** Withdraws a share for a review, or sets its end, which has its own rule for who may. */
@ApplicationScoped
public class ReviewRevocations {
    @Inject
    private RecordRepository repository;

    @Inject
    private RecordWriter writer;

    @Inject
    private ShareEnds ends;

    public void withdraw(String actor, long recordId, long shareId) {
        LoadedRecord loaded = repository.load(List.of(recordId)).getFirst();
        loaded.grants().stream()
                .filter(share -> share.isLive() && share.origin().id() == shareId)
                .forEach(share -> writer.withdraw(actor, loaded.record(), share));
    }

    /** A reviewer may bring an end forward. Putting one off takes what it takes outside a review. */
    public void setEnd(Viewer reviewer, long recordId, long shareId, Instant until) {
        LoadedRecord loaded = repository.load(List.of(recordId)).getFirst();
        loaded.grants().stream()
                .filter(share -> share.isLive() && share.origin().id() == shareId)
                .forEach(share -> ends.change(reviewer, loaded, share, until));
    }
}
