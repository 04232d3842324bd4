package org.kartotek.records;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;

/** Withdraws a share for a review, which has its own rule for who may. */
@ApplicationScoped
public class Revocations {
    @Inject
    private RecordFiles files;

    @Inject
    private RecordWriter writer;

    public void withdraw(String actor, long recordId, long shareId) {
        RecordFile file = files.load(List.of(recordId)).getFirst();
        file.grants().stream()
                .filter(share -> share.isLive() && share.origin().id() == shareId)
                .forEach(share -> writer.withdraw(actor, file.record(), share));
    }
}
