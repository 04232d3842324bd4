package org.kartotek.review;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.kartotek.access.CaseFacts;
import org.kartotek.access.CaseRules;
import org.kartotek.access.Decision;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.Reason;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.common.Caller;
import org.kartotek.common.Messages;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Parameters;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.UnitHierarchy;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.ReviewReach;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseEntry;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.review.reach.ReachedRecords;

/** Who can open a case or read records on it. The answer is for the records that the viewer reviews or can read. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class CaseReports {
    /** {@code right} is the user's highest on the case's records, and {@code reasons} are all that they have on any. */
    public record Reader(
            NamedParty user, boolean opensCase, boolean editsCase, long records, Right right, List<Reason> reasons) {}

    /** What the first read gathers, for the rest of the report to work from. */
    private record Context(Viewer viewer, CaseEntry entry, ReportMoment moment, ReportFilter filter, BitSet ids) {}

    private static final class Tally {
        private final Set<Reason> reasons = EnumSet.noneOf(Reason.class);
        private Right right = Right.NONE;
        private long records;

        void add(Decision decision, long times) {
            records += times;
            right = right.max(decision.right());
            decision.grants().forEach(grant -> reasons.add(grant.reason()));
        }
    }

    @Inject
    private ReportReader reportReader;

    @Inject
    private AccessGuard guard;

    @Inject
    private RecordRepository repository;

    @Inject
    private AccessIndex accessIndex;

    @Inject
    private ReachedRecords reached;

    /** Finds a case by its number for a reviewer, who cannot search for a case that they cannot open. */
    public String findIdByNumber(Caller caller, String number) {
        return reportReader.read(caller, viewer -> {
            ReviewReach.of(viewer).requireReviewer();
            List<Long> ids = viewer.organisation()
                    .units()
                    .filter(unit -> unit.isAuthority() && viewer.user().reaches(unit.key()))
                    .flatMap(authority -> repository.findCaseIdByNumber(authority.key(), number.strip()).stream())
                    // An import holds its numbers before its cases exist for anyone.
                    .filter(id -> repository.find(CaseId.of(id)).isPresent())
                    .filter(id -> reached.coversCase(viewer, id)
                            || guard.findVisibleCase(viewer, CaseId.of(id)).isPresent())
                    .toList();
            if (ids.size() != 1) {
                throw Refusal.invalid(
                        "number", ids.isEmpty() ? "unknown_case.number" : "ambiguous_name.case", Input.quoted(number));
            }
            return ids.getFirst().toString();
        });
    }

    /** Whether the caller is the case's auditor, or the head of a unit with records on it. */
    public boolean isInReach(Caller caller, CaseId caseId) {
        return reportReader.read(
                caller,
                viewer -> reached.coversCase(
                        viewer, reached.requireCase(viewer, caseId).id()));
    }

    /** Takes {@code right}, {@code reason} and {@code membersOf}, a unit that counts with those below it. */
    public Report<Reader> access(Caller caller, CaseId caseId, Parameters parameters, Progress progress) {
        Context context = reportReader.read(caller, viewer -> {
            CaseEntry entry = reached.requireCase(viewer, caseId);
            ReportMoment now = reportReader.now();
            BitSet ids = reached.coveredOrReadable(
                    viewer, accessIndex.at(now.sequence()).onCase(entry.id()));
            return new Context(viewer, entry, now, ReportFilter.of(parameters), ids);
        });
        CaseFacts facts = context.entry().facts();
        List<Person> people = people(context, parameters.text("membersOf"));
        Map<String, Tally> tallies = tally(caller, context, people, progress);
        List<Reader> readers = people.stream()
                .map(person -> {
                    Tally tally = tallies.getOrDefault(person.username(), new Tally());
                    boolean opens = CaseRules.opens(person, facts, () -> tally.records > 0);
                    return new Reader(
                            context.viewer().organisation().named(person.party()),
                            opens,
                            opens && CaseRules.edits(person, facts),
                            tally.records,
                            tally.right,
                            List.copyOf(tally.reasons));
                })
                .filter(reader -> reader.records() > 0
                        || (reader.opensCase() && !context.filter().isSet()))
                .toList();
        return new Report<>(
                context.filter().describe(scope(context, parameters.text("membersOf"))),
                context.moment().at(),
                PagedSource.of(
                        readers,
                        reader -> TextFolding.sortKey(reader.user().name()) + " "
                                + reader.user().party()));
    }

    private static String scope(Context context, Optional<String> unit) {
        String whole = Messages.text("report.case", context.entry().number());
        return unit.map(key -> Messages.text(
                        "matrix.andBelow", context.viewer().organisation().name(Party.unit(key))))
                .map(units -> whole + " " + Messages.text("report.only", units))
                .orElse(whole);
    }

    private static List<Person> people(Context context, Optional<String> unit) {
        String authority = context.entry().facts().authority();
        List<Person> all = context.moment().members(Party.authority(authority));
        if (unit.isEmpty()) {
            return all;
        }
        Organisation organisation = context.viewer().organisation();
        organisation.requireParty("membersOf", "unit:" + unit.get(), authority);
        Set<String> branch = new UnitHierarchy(organisation.units().toList()).branch(unit.get());
        return all.stream()
                .filter(person -> person.parties().stream()
                        .anyMatch(party -> party.kind() == Party.Kind.UNIT && branch.contains(party.key())))
                .toList();
    }

    /** Records with the same facts are decided once, which is most of those on a large case. */
    private Map<String, Tally> tally(Caller caller, Context context, List<Person> people, Progress progress) {
        Map<String, Tally> tallies = new HashMap<>();
        progress.setTotal(context.ids().cardinality());
        PagedSource<RecordFacts> records = reportReader.rows(
                caller,
                context.ids(),
                (viewer, page) -> page.stream()
                        .map(history ->
                                history.factsAt(context.moment().sequence()).orElseThrow())
                        .toList());
        records.batches().forEach(batch -> {
            batch.stream()
                    .collect(Collectors.groupingBy(facts -> facts, Collectors.counting()))
                    .forEach((facts, times) -> people.forEach(person -> {
                        Decision decision = RecordRules.decide(person, facts);
                        if (context.filter().matches(decision)) {
                            tallies.computeIfAbsent(person.username(), key -> new Tally())
                                    .add(decision, times);
                        }
                    }));
            progress.advance(batch.size());
        });
        return tallies;
    }
}
