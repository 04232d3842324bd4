package org.kartotek.records;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.common.Refusal;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.User;

/**
 * Decides which records a user may review without reading them. An auditor reviews their authority. A head reviews the
 * records whose unit is now theirs or lies below it, wherever those records were before.
 */
public record ReviewReach(User user, Organisation organisation) {
    public static ReviewReach of(Viewer viewer) {
        return new ReviewReach(viewer.user(), viewer.organisation());
    }

    public boolean isAuditor() {
        return user.active() && user.has(Role.AUDITOR);
    }

    public boolean isReviewer() {
        return isAuditor() || organisation.units().anyMatch(this::heads);
    }

    /** Administrators and auditors may know the number and the findings of every record in their authority. */
    public boolean knowsEveryNumber() {
        return isAuditor() || user.has(Role.ADMINISTRATOR);
    }

    /** The facts must be the record's present ones. */
    public boolean covers(RecordFacts record) {
        return isAuditor() ? user.reaches(record.authority()) : headsOrIsAbove(record.unit());
    }

    public boolean coversUnit(String key) {
        return isAuditor()
                ? organisation
                        .unit(key)
                        .filter(unit -> user.reaches(unit.authority()))
                        .isPresent()
                : headsOrIsAbove(key);
    }

    /** The units of which the user is named as a head. */
    public List<Unit> headedUnits() {
        return organisation.units().filter(this::heads).toList();
    }

    /** The keys of the headed units, and of all below them. */
    public List<String> unitsAsHead() {
        return organisation.units().map(Unit::key).filter(this::headsOrIsAbove).toList();
    }

    public void requireReviewer() {
        if (!isReviewer()) {
            throw refusal();
        }
    }

    /** For a record that the user is known to read or to cover, since the refusal shows that it exists. */
    public void requireCovered(RecordFacts record) {
        if (!covers(record)) {
            throw refusal();
        }
    }

    /** What a user gets for a reviewer's question about something that they can only read. */
    public static Refusal refusal() {
        return Refusal.forbidden("role_required", Role.AUDITOR);
    }

    /** The heads of the unit, or of the nearest unit above it where some head passes the test. */
    public static List<Person> nearestHeads(Organisation organisation, String unitKey, Predicate<Person> eligible) {
        return upwardsFrom(organisation, unitKey)
                .map(unit -> unit.heads().stream()
                        .flatMap(username -> organisation.user(username).stream())
                        .filter(head -> new ReviewReach(head, organisation).heads(unit))
                        .map(organisation::person)
                        .filter(eligible)
                        .toList())
                .filter(heads -> !heads.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private boolean headsOrIsAbove(String unitKey) {
        return upwardsFrom(organisation, unitKey).anyMatch(this::heads);
    }

    private boolean heads(Unit unit) {
        return unit.heads().contains(user.username())
                && user.active()
                && !user.has(Role.DIRECTORY)
                && unit.authority().equals(user.authority());
    }

    private static Stream<Unit> upwardsFrom(Organisation organisation, String unitKey) {
        return Stream.iterate(
                        organisation.unit(unitKey),
                        Optional::isPresent,
                        unit -> unit.map(Unit::parent).flatMap(organisation::unit))
                .map(Optional::orElseThrow);
    }
}
