package org.kartotek.history;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The rules once more, as small as they go and with no code from the product. Parties and rights are plain text. */
final class Model {
    static final List<String> RIGHTS = List.of("none", "read", "write_documents", "full_write");
    static final List<String> LEVELS = List.of("involved", "unit", "all");

    static final int NO_END = Integer.MAX_VALUE;

    static final class Member {
        List<String> units;
        boolean active = true;
        boolean limited;
        final Set<String> deputyFor = new TreeSet<>();
    }

    static final class Entry {
        String level;
        String responsible;
        String unit;
        String onCase;
        boolean inherits = true;
        List<String> restriction = List.of();
        final Map<String, Share> shares = new TreeMap<>();
        final Set<String> formerlyResponsible = new HashSet<>();
    }

    static final class Folder {
        String responsible;
        List<String> restriction = List.of();
        boolean hasHeldRecord;
    }

    /** The end is a year, or NO_END. */
    record Share(String party, int right, int end) {}

    final Map<String, Member> users = new TreeMap<>();
    final Map<String, List<String>> sets = new TreeMap<>();
    final Map<String, List<String>> heads = new TreeMap<>();
    final Map<String, Entry> records = new TreeMap<>();
    final Map<String, Folder> cases = new TreeMap<>();

    int right(String user, String id) {
        Entry record = records.get(id);
        Member member = users.get(user);
        int byLevel = !record.level.equals("involved") && member.units.contains(record.unit)
                ? 3
                : record.level.equals("all") ? 1 : 0;
        int asDeputy = member.deputyFor.stream()
                .filter(principal -> passesGates(principal, record))
                .mapToInt(principal -> granted(record, ("user:" + principal)::equals))
                .max()
                .orElse(0);
        return passesGates(user, record)
                ? Math.max(granted(record, party -> isIn(user, party)), Math.max(byLevel, asDeputy))
                : 0;
    }

    /** The last end of what lets the user read the record, which is when all that they share ends at the latest. */
    int lastEnd(String user, String id) {
        Entry record = records.get(id);
        Member member = users.get(user);
        Predicate<String> reaches = party -> isIn(user, party)
                || member.deputyFor.stream()
                        .anyMatch(principal -> party.equals("user:" + principal) && passesGates(principal, record));
        boolean byLevel =
                record.level.equals("all") || (record.level.equals("unit") && member.units.contains(record.unit));
        if (byLevel
                || reaches.test(record.responsible)
                || record.formerlyResponsible.stream().anyMatch(reaches)) {
            return NO_END;
        }
        return record.shares.values().stream()
                .filter(share -> reaches.test(share.party()))
                .mapToInt(Share::end)
                .max()
                .orElseThrow();
    }

    /** The units are HR with Payroll below it, and IT. */
    boolean heads(String user, String id) {
        String unit = records.get(id).unit;
        return heads.getOrDefault(unit, List.of()).contains(user)
                || (unit.equals("payroll~")
                        && heads.getOrDefault("hr~", List.of()).contains(user));
    }

    private static int granted(Entry record, Predicate<String> reaches) {
        int floor = reaches.test(record.responsible)
                ? 3
                : record.formerlyResponsible.stream().anyMatch(reaches) ? 1 : 0;
        return record.shares.values().stream()
                .filter(share -> reaches.test(share.party()))
                .mapToInt(Share::right)
                .reduce(floor, Math::max);
    }

    private boolean passesGates(String user, Entry record) {
        List<String> inherited =
                record.onCase != null && record.inherits ? cases.get(record.onCase).restriction : List.of();
        boolean restricted = !record.restriction.isEmpty() || !inherited.isEmpty();
        Member member = users.get(user);
        return member.active
                && passes(user, record.restriction)
                && passes(user, inherited)
                && (!member.limited || restricted || record.responsible.equals("user:" + user));
    }

    boolean opens(String user, String id) {
        Folder folder = cases.get(id);
        return users.get(user).active
                && passes(user, folder.restriction)
                && (folder.hasHeldRecord ? readableOn(user, id) > 0 : isIn(user, folder.responsible));
    }

    long readableOn(String user, String caseId) {
        return records.keySet().stream()
                .filter(id -> caseId.equals(records.get(id).onCase) && right(user, id) > 0)
                .count();
    }

    /** Every right but "none", by "user record". */
    Map<String, String> rights() {
        Map<String, String> rights = new TreeMap<>();
        users.keySet()
                .forEach(user -> records.keySet().stream()
                        .filter(id -> right(user, id) > 0)
                        .forEach(id -> rights.put(user + " " + id, RIGHTS.get(right(user, id)))));
        return rights;
    }

    /** Each as "user record before after". */
    static List<String> differences(Map<String, String> before, Map<String, String> after) {
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(pair -> !Objects.equals(before.get(pair), after.get(pair)))
                .map(pair -> pair + " " + before.getOrDefault(pair, "none") + " " + after.getOrDefault(pair, "none"))
                .toList();
    }

    private boolean passes(String user, List<String> restriction) {
        return restriction.isEmpty() || restriction.stream().anyMatch(party -> isIn(user, party));
    }

    private boolean isIn(String user, String party) {
        return party.equals("user:" + user)
                || users.get(user).units.stream().anyMatch(unit -> party.equals("unit:" + unit))
                || sets.getOrDefault(party, List.of()).contains(user);
    }
}
