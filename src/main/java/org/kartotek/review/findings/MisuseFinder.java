package org.kartotek.review.findings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.LogEntry;
import org.kartotek.audit.TrailReader;
import org.kartotek.common.Caller;
import org.kartotek.common.Messages;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.PersonHistory;
import org.kartotek.review.ReportMoment;
import org.kartotek.review.ReportReader;

/** Feeds {@link MisuseRules} from the logs. It reads the recent days, and further back only for the users whom those single out. */
@ApplicationScoped
public class MisuseFinder {
    /** Whose reading of which records is looked at, and when. Days are those of the viewer's time zone. */
    record Search(
            Caller caller,
            String authority,
            Organisation organisation,
            IntPredicate records,
            ReportMoment now,
            MisuseRules rules,
            ZoneId zone) {
        LocalDate today() {
            return dayOf(now.at());
        }

        LocalDate dayOf(Instant moment) {
            return LocalDate.ofInstant(moment, zone);
        }

        Instant startOf(LocalDate day) {
            return day.atStartOfDay(zone).toInstant();
        }

        boolean includes(String username) {
            return organisation.authorityOf(Party.user(username)).equals(Optional.of(authority));
        }
    }

    @Inject
    private ReportReader reportReader;

    @Inject
    private TrailReader trail;

    @Inject
    private ChangeLog log;

    @Inject
    private LoggedActions loggedActions;

    List<Finding> unusualReading(Search search) {
        List<Finding> found = new ArrayList<>();
        firstBusyDays(search).forEach((username, firstBusy) -> {
            NavigableMap<LocalDate, Integer> opened = countByDay(
                    search,
                    username,
                    firstBusy.minusDays(MisuseRules.USUAL_DAYS),
                    TrailReader.Opening::restricted,
                    TrailReader.Opening::recordId);
            for (MisuseRules.UnusualDay day : search.rules().unusualDays(username, opened, search.today())) {
                NamedParty user = search.organisation().named(Party.user(username));
                String text = Messages.text(
                        day.usual() == 0 ? "finding.unusualReading.first" : "finding.unusualReading",
                        user.name(),
                        day.records(),
                        date(day.day()),
                        day.usual());
                found.add(
                        new Finding(FindingKind.UNUSUAL_READING, null, null, user, text, Remedy.SEE_TRAIL, day.day()));
            }
        });
        return oldestFirst(found);
    }

    List<Finding> massDownloads(Search search) {
        LocalDate from =
                search.rules().firstDay(search.today()).minusDays(search.rules().moveDays());
        List<Finding> found = new ArrayList<>();
        reportReader.read(search.caller(), viewer -> movesSince(search, from)).forEach((username, moves) -> {
            NavigableMap<LocalDate, Integer> files = countByDay(
                    search,
                    username,
                    from,
                    TrailReader.Opening::isDownload,
                    opening -> opening.recordId() + opening.details());
            for (MisuseRules.MassDownload day : search.rules().massDownloads(username, files, moves, search.today())) {
                NamedParty user = search.organisation().named(Party.user(username));
                String text = Messages.text(
                        "finding.massDownload." + day.move().kind().key(),
                        user.name(),
                        day.files(),
                        date(day.day()),
                        date(day.move().day()));
                found.add(new Finding(FindingKind.MASS_DOWNLOAD, null, null, user, text, Remedy.SEE_TRAIL, day.day()));
            }
        });
        return oldestFirst(found);
    }

    /** For each user, the first recent day on which they opened many restricted records. One day is in memory at a time. */
    private Map<String, LocalDate> firstBusyDays(Search search) {
        Map<String, LocalDate> busy = new HashMap<>();
        search.rules()
                .firstDay(search.today())
                .datesUntil(search.today().plusDays(1))
                .forEach(day -> {
                    Map<String, Set<Integer>> opened = new HashMap<>();
                    trail.forEachRestrictedOpening(search.startOf(day), search.startOf(day.plusDays(1)), opening -> {
                        if (search.records().test(opening.recordId())) {
                            opened.computeIfAbsent(opening.username(), key -> new HashSet<>())
                                    .add(opening.recordId());
                        }
                    });
                    opened.forEach((username, records) -> {
                        if (records.size() >= search.rules().manyOpened() && search.includes(username)) {
                            busy.putIfAbsent(username, day);
                        }
                    });
                });
        return busy;
    }

    /** How many different things the user opened on each day. */
    private NavigableMap<LocalDate, Integer> countByDay(
            Search search,
            String username,
            LocalDate from,
            Predicate<TrailReader.Opening> wanted,
            Function<TrailReader.Opening, Object> thing) {
        Map<LocalDate, Set<Object>> byDay = new HashMap<>();
        trail.forEachOpeningBy(username, search.startOf(from), opening -> {
            if (wanted.test(opening) && search.records().test(opening.recordId())) {
                byDay.computeIfAbsent(search.dayOf(opening.at()), key -> new HashSet<>())
                        .add(thing.apply(opening));
            }
        });
        NavigableMap<LocalDate, Integer> counts = new TreeMap<>();
        byDay.forEach((day, things) -> counts.put(day, things.size()));
        return counts;
    }

    private Map<String, List<MisuseRules.Move>> movesSince(Search search, LocalDate from) {
        record Logged(String username, MisuseRules.MoveKind kind, long sequence) {}
        long after = log.sequenceAt(search.startOf(from).minusMillis(1));
        List<Logged> logged = new ArrayList<>();
        PersonHistory people = search.now().people();
        people.states()
                .forEach((username, states) -> states.subMap(
                                Math.min(after, search.now().sequence()),
                                false,
                                search.now().sequence(),
                                true)
                        .forEach((sequence, person) -> moveBetween(people.at(username, sequence - 1), person)
                                .ifPresent(kind -> logged.add(new Logged(username, kind, sequence)))));
        List<Long> handovers = loggedActions.sequencesOf(search.authority(), List.of(Action.HANDED_OVER)).stream()
                .filter(sequence -> sequence > after)
                .toList();
        log.entries(handovers)
                .forEach((sequence, entry) -> logged.add(new Logged(
                        Party.of(Objects.requireNonNull(entry.subject())).key(),
                        MisuseRules.MoveKind.HANDED_OVER,
                        sequence)));

        logged.removeIf(move -> !search.includes(move.username()));
        Map<Long, LogEntry> entries =
                log.entries(logged.stream().map(Logged::sequence).collect(Collectors.toSet()));
        return logged.stream()
                .collect(Collectors.groupingBy(
                        Logged::username,
                        Collectors.mapping(
                                move -> new MisuseRules.Move(
                                        move.kind(),
                                        search.dayOf(Objects.requireNonNull(entries.get(move.sequence()))
                                                .at())),
                                Collectors.toList())));
    }

    private static Optional<MisuseRules.MoveKind> moveBetween(Person before, Person after) {
        if (before.active() && !after.active()) {
            return Optional.of(MisuseRules.MoveKind.DEACTIVATED);
        }
        boolean leftUnit =
                before.parties().stream().anyMatch(party -> party.kind() == Party.Kind.UNIT && !after.isIn(party));
        return leftUnit ? Optional.of(MisuseRules.MoveKind.LEFT_UNIT) : Optional.empty();
    }

    private static List<Finding> oldestFirst(List<Finding> findings) {
        return findings.stream()
                .sorted(Comparator.comparing((Finding finding) -> Objects.requireNonNull(finding.day()))
                        .thenComparing(Finding::text))
                .toList();
    }

    private static String date(LocalDate day) {
        return Messages.format("format.longDate", day);
    }
}
