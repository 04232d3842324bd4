package org.kartotek.review;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.access.ShareRules;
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
import org.kartotek.records.ReviewReach;
import org.kartotek.records.Viewer;

/**
 * The rights that a change would alter, by user and then by record. They are worked out for one user at a time, to save
 * memory.
 */
public final class Preview implements PagedSource<Preview.Change> {
    /** {@code until} is when the new right ends, where the change itself gives or leaves only shares that end. */
    public record Change(
            NamedParty user,
            long record,
            Right before,
            Right after,
            @Nullable Instant until) {}

    /** The records on which one user's right goes from one value to another, with the first few of them. */
    public record Line(NamedParty user, Right before, Right after, long records, List<Long> examples) {
        public boolean gains() {
            return after.atLeast(before);
        }
    }

    /** What a check step shows. The fingerprint covers every changed right, also those that the lines leave out. */
    public record Summary(long gaining, long losing, long allLines, List<Line> lines, String fingerprint) {}

    private record Effect(RightsByRecord before, RightsByRecord after, BitSet records) {}

    private static final int LINES = 200;
    private static final int EXAMPLES = 8;

    private final Organisation before;
    private final Organisation after;
    private final Map<DryRun.Transition, List<Long>> touched = new HashMap<>();
    private final Map<Long, DryRun.Transition> withEnds = new HashMap<>();
    private final TransitionIndex index;
    private final Supplier<AccessSnapshot> records;
    private final NavigableMap<String, Integer> changesByUser = new TreeMap<>();

    Preview(DryRun.Outcome outcome, Supplier<AccessSnapshot> records) {
        Viewer viewer = outcome.viewer();
        this.before = viewer.organisation();
        this.after = outcome.after();
        this.records = records;
        outcome.records().forEach((transition, ids) -> {
            if (mayKnowOf(viewer, transition)) {
                touched.put(transition, ids);
                if (!transition.ends().isEmpty()) {
                    ids.forEach(id -> withEnds.put(id, transition));
                }
            }
        });
        index = new TransitionIndex(touched.keySet());
        after.users().forEach(user -> {
            int changed = effect(user.username()).records().cardinality();
            if (changed > 0) {
                changesByUser.put(user.username(), changed);
            }
        });
    }

    /** The usernames of those who gain a right on any record. */
    public Set<String> gaining() {
        return changesByUser.keySet().stream()
                .filter(username -> {
                    Effect effect = effect(username);
                    return effect.records().stream()
                            .anyMatch(id -> effect.after()
                                    .of(id)
                                    .atLeast(effect.before().of(id)));
                })
                .collect(Collectors.toSet());
    }

    /**
     * Administrators, auditors and heads may know the number of every record that they reach. That also covers the untouched
     * records, which matter only when people are changed, and only administrators change people.
     */
    private static boolean mayKnowOf(Viewer viewer, DryRun.Transition transition) {
        ReviewReach reach = ReviewReach.of(viewer);
        if (reach.knowsEveryNumber()
                || transition.before().filter(reach::covers).isPresent()) {
            return true;
        }
        RecordFacts facts = transition.before().filter(old -> !old.binned()).orElse(transition.after());
        return RecordRules.decide(viewer.person(), facts).canRead();
    }

    @Override
    public Page<Change> page(Paging paging) {
        String[] position = Objects.toString(paging.position(), " 1").split(" ", -1);
        if (position.length != 2) {
            throw Paging.badCursor();
        }
        long lastRecord = Input.id(position[1]).orElseThrow(Paging::badCursor);
        List<Change> found = changesByUser.tailMap(position[0], true).keySet().stream()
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
                                    effect.after().of(id),
                                    until(username, id, effect.after().of(id))));
                })
                .limit(paging.limit() + 1L)
                .toList();
        return Page.first(
                changesByUser.values().stream().mapToLong(Integer::longValue).sum(),
                found,
                paging,
                change -> change.user().party().key() + " " + change.record());
    }

    /** Losses come first. */
    public Summary summary() {
        List<Line> lines = new ArrayList<>();
        String fingerprint = "";
        for (String username : changesByUser.keySet()) {
            Effect effect = effect(username);
            Map<List<Right>, BitSet> groups = new LinkedHashMap<>();
            effect.records().stream().forEach(id -> {
                List<Right> beforeAndAfter =
                        List.of(effect.before().of(id), effect.after().of(id));
                groups.computeIfAbsent(beforeAndAfter, key -> new BitSet()).set(id);
            });
            groups.forEach((rights, ids) -> lines.add(new Line(
                    after.named(Party.user(username)),
                    rights.getFirst(),
                    rights.getLast(),
                    ids.cardinality(),
                    ids.stream().limit(EXAMPLES).asLongStream().boxed().toList())));
            fingerprint = Sha256.of(fingerprint, username, groups.toString());
        }
        return new Summary(
                countUsers(lines, true),
                countUsers(lines, false),
                lines.size(),
                lines.stream()
                        .sorted(Comparator.comparing(Line::gains)
                                .thenComparing(
                                        line -> TextFolding.sortKey(line.user().name())))
                        .limit(LINES)
                        .toList(),
                fingerprint);
    }

    private static long countUsers(List<Line> lines, boolean gaining) {
        return lines.stream()
                .filter(line -> line.gains() == gaining)
                .map(Line::user)
                .distinct()
                .count();
    }

    /** The dry run gives the touched records. The index gives the others, which matter only if the user was changed. */
    private Effect effect(String username) {
        // Each list holds the user, or is empty before a new user was made.
        List<Person> userBefore = before.members(Party.user(username));
        List<Person> userAfter = after.members(Party.user(username));
        boolean userChanged = !userBefore.equals(userAfter);
        AccessSnapshot snapshot = userChanged ? records.get() : null;
        RightsByRecord rightsBefore = snapshot == null ? new RightsByRecord() : snapshot.rights(userBefore);
        RightsByRecord rightsAfter = snapshot == null ? new RightsByRecord() : snapshot.rights(userAfter);
        for (DryRun.Transition transition : userChanged ? touched.keySet() : index.canAffect(userAfter.getFirst())) {
            Right oldRight = userBefore.isEmpty() || transition.before().isEmpty()
                    ? Right.NONE
                    : RecordRules.decide(
                                    userBefore.getFirst(), transition.before().get())
                            .right();
            Right newRight =
                    RecordRules.decide(userAfter.getFirst(), transition.after()).right();
            if (oldRight != newRight || userChanged) {
                for (long id : Objects.requireNonNull(touched.get(transition))) {
                    rightsBefore.set(id, oldRight);
                    rightsAfter.set(id, newRight);
                }
            }
        }
        return new Effect(rightsBefore, rightsAfter, rightsBefore.differingFrom(rightsAfter));
    }

    private @Nullable Instant until(String username, long record, Right right) {
        DryRun.Transition transition = withEnds.get(record);
        if (transition == null || right == Right.NONE) {
            return null;
        }
        Person user = after.members(Party.user(username)).getFirst();
        return ShareRules.lastEnd(user, transition.after(), right, transition.ends()::get)
                .orElse(null);
    }
}
