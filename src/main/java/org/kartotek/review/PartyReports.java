package org.kartotek.review;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.kartotek.access.Decision;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.accessindex.AccessSnapshot;
import org.kartotek.accessindex.RightsByRecord;
import org.kartotek.common.Caller;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Parameters;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.history.AccessHistory;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.ReviewReach;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseId;
import org.kartotek.review.reach.ReachedRecords;

/** What a user can reach, what joining a unit, team or group gives, and how either differs between two moments. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class PartyReports {
    public record Difference(RecordLabel record, Right before, Right after) {}

    @Inject
    private ReportReader reportReader;

    @Inject
    private AccessIndex accessIndex;

    @Inject
    private TimelineCalculator timeline;

    @Inject
    private ReachedRecords reached;

    /** Newest record first. Takes {@code at}, {@code right}, {@code reason}, {@code unit} and {@code case}. */
    public Report<AccessRow> access(Caller caller, Party party, Parameters parameters) {
        return reportReader.read(caller, viewer -> {
            requireMayAskAbout(viewer, party);
            ReportMoment moment = reportReader.moment(viewer, parameters, "at");
            ReportFilter filter = ReportFilter.of(parameters);
            AccessSnapshot records = accessIndex.at(moment.sequence());
            Person person = party.isUser() ? moment.person(party.key()) : newcomer(viewer, party);
            BitSet ids =
                    party.isUser() ? filter.select(records, person) : gainedByJoining(viewer, records, party, filter);
            parameters.text("unit").ifPresent(unit -> ids.and(records.ofUnit(unit)));
            parameters
                    .text("case")
                    .ifPresent(caseId -> ids.and(records.onCase(
                            reached.requireCase(viewer, new CaseId(caseId)).id())));
            boolean isOwnAndPresent =
                    party.equals(viewer.user().party()) && parameters.text("at").isEmpty();
            if (!isOwnAndPresent) {
                ids.and(reached.among(viewer, ids));
            }

            String scope = Messages.text(
                    party.isUser() ? "report.user" : "report.joining",
                    viewer.organisation().name(party));
            PagedSource<AccessRow> rows = reportReader.rows(caller, ids, (reader, page) -> {
                List<String> usernames = party.isUser() ? List.of(party.key()) : List.of();
                Map<Long, Instant> since =
                        timeline.accessSince(page, usernames, moment, TimelineCalculator.RightChange::recordId);
                NamedParty who = reader.organisation().named(party);
                List<AccessRow> found = new ArrayList<>();
                for (AccessHistory history : page) {
                    RecordFacts facts = history.factsAt(moment.sequence()).orElseThrow();
                    Decision decision =
                            party.isUser() ? filter.verify(person, facts) : RecordRules.decide(person, facts);
                    RecordLabel label = RecordLabel.of(reader, history, facts);
                    Explanation why =
                            Explanation.of(reader.organisation(), decision, history.endsAt(moment.sequence()));
                    found.add(new AccessRow(who, label, why, since.get(history.id()), null));
                }
                return found;
            });
            return new Report<>(
                    filter.describe(isOwnAndPresent ? scope : Report.withinReach(viewer, scope)), moment.at(), rows);
        });
    }

    /** Takes {@code from} and {@code to}. A unit, team or group has the highest right of any who were its members then. */
    public Report<Difference> compare(Caller caller, Party party, Parameters parameters) {
        return reportReader.read(caller, viewer -> {
            requireMayAskAbout(viewer, party);
            ReviewReach.of(viewer).requireReviewer();
            parameters.required("from");
            ReportMoment from = reportReader.moment(viewer, parameters, "from");
            ReportMoment to = reportReader.moment(viewer, parameters, "to");
            if (from.at().isAfter(to.at())) {
                throw Refusal.invalid("from", "invalid_value.period");
            }
            RightsByRecord before = accessIndex.at(from.sequence()).rights(from.members(party));
            RightsByRecord after = accessIndex.at(to.sequence()).rights(to.members(party));
            String scope = Messages.text("report.compare", viewer.organisation().name(party), Messages.time(from.at()));
            PagedSource<Difference> rows = reportReader.rows(
                    caller,
                    reached.among(viewer, before.differingFrom(after)),
                    (reader, page) -> page.stream()
                            .map(history -> new Difference(
                                    RecordLabel.of(reader, history), before.of(history.id()), after.of(history.id())))
                            .toList());
            return new Report<>(Report.withinReach(viewer, scope), to.at(), rows);
        });
    }

    /** Users may ask about themselves. Everything else is for reviewers. */
    public static void requireMayAskAbout(Viewer viewer, Party party) {
        if (party.isUser()) {
            viewer.organisation().requireVisibleUser(viewer.user(), party.key());
        } else {
            Optional<String> authority = viewer.organisation().authorityOf(party);
            if (authority.isEmpty() || !viewer.user().reaches(authority.get())) {
                throw Refusal.notFound(party.kind().key());
            }
        }
        if (!party.equals(viewer.user().party())) {
            ReviewReach.of(viewer).requireReviewer();
        }
    }

    /**
     * The records on which a member has a higher right than any colleague, and those whose restriction names the party.
     */
    private static BitSet gainedByJoining(Viewer viewer, AccessSnapshot records, Party party, ReportFilter filter) {
        Person member = newcomer(viewer, party);
        Person colleague = new Person(
                member.username(),
                true,
                false,
                member.parties().stream().filter(other -> !other.equals(party)).collect(Collectors.toSet()));
        BitSet ids = records.rights(List.of(member)).differingFrom(records.rights(List.of(colleague)));
        ids.or(records.restrictedTo(party));
        if (filter.isSet()) {
            ids.and(filter.select(records, member));
        }
        return ids;
    }

    /** An invented person who is in the authority and this party, and in nothing else. No real username is empty. */
    private static Person newcomer(Viewer viewer, Party party) {
        Party authority =
                Party.authority(viewer.organisation().authorityOf(party).orElseThrow());
        return new Person("", true, false, Set.of(party, authority));
    }
}
