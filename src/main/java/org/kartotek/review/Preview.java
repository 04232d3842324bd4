package org.kartotek.review;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.accessindex.AccessSnapshot;
import org.kartotek.accessindex.RightsByRecord;
import org.kartotek.common.Sha256;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.Viewer;

/** The rights that a change would alter, by user and then by record. Only one user's are held at a time. */
public final class Preview implements PagedSource<Preview.Change> {
    public record Change(NamedParty user, long record, Right before, Right after) {}

    /** The records on which one user's right goes from one value to another, with the first few of them. */
    public record Line(NamedParty user, Right before, Right after, long records, List<Long> examples) {
        public boolean gains() {
            return after.atLeast(before);
        }
    }

    /** For a check step. The fingerprint covers every change, also those beyond the lines. */
    public record Summary(long gaining, long losing, long allLines, List<Line> lines, String fingerprint) {}

    private record Effect(RightsByRecord before, RightsByRecord after, BitSet records) {}

    private static final int LINES = 200;
    private static final int EXAMPLES = 8;

    private final Organisation before;
    private final Organisation after;
    private final Map<DryRun.Shift, List<Long>> touched = new HashMap<>();
    private final Supplier<AccessSnapshot> records;
    private final NavigableMap<String, Integer> counts = new TreeMap<>();

    Preview(DryRun.Outcome outcome, Supplier<AccessSnapshot> records) {
        Viewer viewer = outcome.viewer();
        this.before = viewer.directory();
        this.after = outcome.after();
        this.records = records;
        // Only administrators change people, and they may know the number of every record that they reach.
        outcome.records().forEach((shift, ids) -> {
            if (!viewer.user().roles().isEmpty()
                    || RecordRules.decide(
                                    viewer.person(),
                                    shift.before()
                                            .filter(facts -> !facts.binned())
                                            .orElse(shift.after()))
                            .canRead()) {
                touched.put(shift, ids);
            }
        });
        after.users()
                .forEach(user -> counts.put(
                        user.username(), effect(user.username()).records().cardinality()));
        counts.values().removeIf(count -> count == 0);
    }

    @Override
    public Page<Change> page(Paging paging) {
        String[] position = Objects.toString(paging.position(), " 1").split(" ", -1);
        if (position.length != 2) {
            throw Paging.badCursor();
        }
        long lastRecord = Input.id(position[1]).orElseThrow(Paging::badCursor);
        List<Change> found = counts.tailMap(position[0], true).keySet().stream()
                .flatMap(username -> {
                    Effect effect = effect(username);
                    NamedParty user = after.named(Party.user(username));
                    return effect.records().stream()
                            .filter(id -> !username.equals(position[0]) || id > lastRecord)
                            .limit(paging.limit() + 1L)
                            .mapToObj(id -> new Change(
                                    user,
                                    id,
                                    effect.before().of(id),
                                    effect.after().of(id)));
                })
                .limit(paging.limit() + 1L)
                .toList();
        return Page.first(
                counts.values().stream().mapToLong(Integer::longValue).sum(),
                found,
                paging,
                change -> change.user().party().key() + " " + change.record());
    }

    /** Losses come first. */
    public Summary summary() {
        List<Line> lines = new ArrayList<>();
        String fingerprint = "";
        for (String username : counts.keySet()) {
            Effect effect = effect(username);
            Map<List<Right>, BitSet> groups = new LinkedHashMap<>();
            effect.records().stream()
                    .forEach(id -> groups.computeIfAbsent(
                                    List.of(
                                            effect.before().of(id),
                                            effect.after().of(id)),
                                    key -> new BitSet())
                            .set(id));
            groups.forEach((rights, ids) -> lines.add(new Line(
                    after.named(Party.user(username)),
                    rights.getFirst(),
                    rights.getLast(),
                    ids.cardinality(),
                    ids.stream().limit(EXAMPLES).asLongStream().boxed().toList())));
            fingerprint = Sha256.of(fingerprint, username, groups.toString());
        }
        return new Summary(
                people(lines, true),
                people(lines, false),
                lines.size(),
                lines.stream()
                        .sorted(Comparator.comparing(Line::gains)
                                .thenComparing(
                                        line -> TextFolding.sortKey(line.user().name())))
                        .limit(LINES)
                        .toList(),
                fingerprint);
    }

    private static long people(List<Line> lines, boolean gaining) {
        return lines.stream()
                .filter(line -> line.gains() == gaining)
                .map(Line::user)
                .distinct()
                .count();
    }

    /** The index answers for the records that the change left alone, which matter only if it changed the user. */
    private Effect effect(String username) {
        List<Person> was = before.members(Party.user(username));
        List<Person> is = after.members(Party.user(username));
        Optional<AccessSnapshot> untouched = was.equals(is) ? Optional.empty() : Optional.of(records.get());
        RightsByRecord had = untouched.map(all -> all.rights(was)).orElseGet(RightsByRecord::new);
        RightsByRecord has = untouched.map(all -> all.rights(is)).orElseGet(RightsByRecord::new);
        touched.forEach((shift, ids) -> {
            Right old = shift.before()
                    .filter(facts -> !was.isEmpty())
                    .map(facts -> RecordRules.decide(was.getFirst(), facts).right())
                    .orElse(Right.NONE);
            Right now = RecordRules.decide(is.getFirst(), shift.after()).right();
            if (old != now || untouched.isPresent()) {
                ids.forEach(id -> {
                    had.set(id, old);
                    has.set(id, now);
                });
            }
        });
        return new Effect(had, has, had.differingFrom(has));
    }
}
