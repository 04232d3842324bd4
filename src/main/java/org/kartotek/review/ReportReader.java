package org.kartotek.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Reads;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Parameters;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.history.AccessHistory;
import org.kartotek.history.AccessHistoryRepository;
import org.kartotek.organisation.PersonHistoryCache;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.ReviewReach;
import org.kartotek.records.Viewer;
import org.kartotek.store.Clock;

/**
 * Runs the short steps of a long report, each in a read of its own. A report is about one {@link ReportMoment}, whose
 * facts never change, so it needs no lock. What the caller may see of it is checked again at each step.
 */
@ApplicationScoped
public class ReportReader {
    @Inject
    private AccessGuard guard;

    @Inject
    private ChangeLog log;

    @Inject
    private Clock clock;

    @Inject
    private PersonHistoryCache people;

    @Inject
    private AccessHistoryRepository histories;

    @Reads
    @Transactional
    public <T> T read(Caller caller, Function<Viewer, T> step) {
        return step.apply(guard.viewer(caller));
    }

    /** Pages through these records, newest first. The function makes the rows of one page. */
    public <T> PagedSource<T> rows(Caller caller, BitSet ids, BiFunction<Viewer, List<AccessHistory>, List<T>> rows) {
        return paging -> read(
                caller, viewer -> Page.ofIds(ids, paging).mapItems(page -> rows.apply(viewer, histories.load(page))));
    }

    public ReportMoment now() {
        return new ReportMoment(log.head().sequence(), clock.now(), people.people());
    }

    /** The moment in the named parameter, or now if it is absent. Only reviewers may name a moment. */
    public ReportMoment moment(Viewer viewer, Parameters parameters, String name) {
        if (parameters.text(name).isEmpty()) {
            return now();
        }
        ReviewReach.of(viewer).requireReviewer();
        Instant at = parameters.moment(name).orElseThrow();
        if (at.isAfter(Instant.now())) {
            throw Refusal.invalid(
                    name, "invalid_value.future", Input.label(name), Input.quoted(parameters.required(name)));
        }
        return new ReportMoment(log.sequenceAt(at), at, people.people());
    }
}
