package org.kartotek.review.reach;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.BitSet;
import java.util.function.Consumer;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.accessindex.AccessSnapshot;
import org.kartotek.accessindex.SpanHistory;
import org.kartotek.audit.ChangeLog;
import org.kartotek.history.AccessHistoryRepository;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.ReviewReach;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseEntry;
import org.kartotek.records.model.CaseId;
import org.kartotek.store.EntityLoader;

/** Finds the records and cases that a viewer's {@link ReviewReach} covers. Call it inside a read. */
@ApplicationScoped
public class ReachedRecords {

    @Inject
    private AccessGuard guard;

    @Inject
    private AccessIndex accessIndex;

    @Inject
    private AccessHistoryRepository histories;

    @Inject
    private ChangeLog log;

    /** Those of the records that are covered. They must be of the viewer's authority. This may be called in a write too. */
    public BitSet among(Viewer viewer, BitSet ids) {
        ReviewReach reach = ReviewReach.of(viewer);
        if (reach.isAuditor()) {
            return (BitSet) ids.clone();
        }
        // A write cannot bring the index up to date.
        return log.isWriting() ? decideEach(reach, ids) : inUnits(reach, found -> found.and(ids));
    }

    /** Every record that the viewer covers as a head. */
    public BitSet asHead(Viewer viewer) {
        return inUnits(ReviewReach.of(viewer), found -> {});
    }

    /** Those of the records that are covered, or that the viewer can read now. */
    public BitSet coveredOrReadable(Viewer viewer, BitSet ids) {
        BitSet known = accessIndex.now().readable(viewer.person());
        known.and(ids);
        known.or(among(viewer, ids));
        return known;
    }

    /** A head reviews a case of their authority through those of its records that they cover, if it has any. */
    public boolean coversCase(Viewer viewer, long caseId) {
        ReviewReach reach = ReviewReach.of(viewer);
        if (reach.isAuditor()) {
            return true;
        }
        return reach.isReviewer()
                && !among(viewer, accessIndex.now().onCase(caseId)).isEmpty();
    }

    /** Refuses as not found unless the viewer covers the case or can open it. */
    public CaseEntry requireCase(Viewer viewer, CaseId id) {
        return guard.requireReviewableCase(viewer, id, caseId -> coversCase(viewer, caseId));
    }

    private BitSet inUnits(ReviewReach reach, Consumer<BitSet> narrow) {
        BitSet found = new BitSet();
        String authority = reach.user().authority();
        if (authority == null || reach.headedUnits().isEmpty()) {
            return found;
        }
        AccessSnapshot now = accessIndex.now();
        SpanHistory history = new SpanHistory(0, now);
        // The index lists a record in the bin under no unit, so those that once were in one of the units are looked up.
        BitSet binned = new BitSet();
        for (String unit : reach.unitsAsHead()) {
            found.or(now.ofUnit(unit));
            binned.or(history.everInUnit(unit));
        }
        binned.andNot(now.ofAuthority(authority));
        narrow.accept(found);
        narrow.accept(binned);
        found.or(decideEach(reach, binned));
        return found;
    }

    private BitSet decideEach(ReviewReach reach, BitSet ids) {
        BitSet covered = new BitSet();
        EntityLoader.batches(ids)
                .flatMap(batch -> histories.load(batch).stream())
                .filter(history -> reach.covers(history.facts()))
                .forEach(history -> covered.set(Math.toIntExact(history.id())));
        return covered;
    }
}
