package org.kartotek.search;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.accessindex.AccessSnapshot;
import org.kartotek.records.Viewer;

/** Finds the ids of the cases that a user can open. Call it inside a read. */
@ApplicationScoped
public class CaseFinder {

    @Inject
    private AccessIndex accessIndex;

    @Inject
    private CaseIndex cases;

    /** {@code readable} holds the records that the viewer can read. */
    public BitSet openable(Viewer viewer, BitSet readable) {
        String authority = Objects.toString(viewer.user().authority(), "");
        AccessSnapshot access = accessIndex.now();
        return cases.openable(viewer.person(), access.cases(authority), access.casesOf(authority, readable));
    }

    /** Those that also meet the criteria, apart from their words. */
    public BitSet find(Viewer viewer, BitSet readable, Criteria criteria) {
        Optional<BitSet> matching = criteria.caseQuery(viewer.person()).map(cases::matching);
        if (matching.isPresent() && matching.get().isEmpty()) {
            return matching.get();
        }
        BitSet ids = openable(viewer, readable);
        matching.ifPresent(ids::and);
        return ids;
    }
}
