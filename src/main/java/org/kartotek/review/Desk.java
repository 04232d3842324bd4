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
import org.kartotek.common.Input;
import org.kartotek.common.Page;
import org.kartotek.common.Parameters;
import org.kartotek.common.Refusal;
import org.kartotek.common.Source;
import org.kartotek.organisation.PeopleHistory;
import org.kartotek.organisation.Role;
import org.kartotek.records.Archive;
import org.kartotek.records.Dossier;
import org.kartotek.records.Guard;
import org.kartotek.records.Viewer;
import org.kartotek.store.Clock;

/**
 * Runs the short steps of a long report, each in its own read. A report is about one change in the log, whose facts
 * never alter, so it needs no lock; what the caller may see of it is asked afresh at each step.
 */
@ApplicationScoped
public class Desk {
    @Inject
    private Guard guard;

    @Inject
    private ChangeLog log;

    @Inject
    private Clock clock;

    @Inject
    private PeopleHistory history;

    @Inject
    private Archive archive;

    @Reads
    @Transactional
    public <T> T read(Caller caller, Function<Viewer, T> step) {
        return step.apply(guard.viewer(caller));
    }

    /** A row for each of these records, newest first. */
    public <T> Source<T> rows(Caller caller, BitSet ids, BiFunction<Viewer, List<Dossier>, List<T>> rows) {
        return paging ->
                read(caller, viewer -> Page.ofIds(ids, paging).with(page -> rows.apply(viewer, archive.load(page))));
    }

    public Moment now() {
        return new Moment(log.head().sequence(), clock.now(), history.people());
    }

    /** The moment in that parameter, or now. The past is for auditors. */
    public Moment moment(Viewer viewer, Parameters parameters, String name) {
        if (parameters.text(name).isEmpty()) {
            return now();
        }
        viewer.user().require(Role.AUDITOR);
        Instant at = parameters.moment(name).orElseThrow();
        if (at.isAfter(Instant.now())) {
            throw Refusal.invalid(
                    name, "invalid_value.future", Input.label(name), Input.quoted(parameters.required(name)));
        }
        return new Moment(log.sequenceAt(at), at, history.people());
    }
}
