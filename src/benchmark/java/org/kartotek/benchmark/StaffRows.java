package org.kartotek.benchmark;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.common.Sha256;

/** Writes the organisation, and plans its year: people join and leave groups, and some are deactivated. */
final class StaffRows {
    static final String PASSWORD = "benchmark-password";

    private final Tables tables;
    private final Chronicle year;
    private final String passwordHash = com.password4j.Argon2Function.getInstance(
                    19 * 1024, 2, 1, 32, com.password4j.types.Argon2.ID)
            .hash(PASSWORD, "benchmark-salt")
            .getResult();
    private int memberships;

    StaffRows(Tables tables, Chronicle year) {
        this.tables = tables;
        this.year = year;
    }

    static String token(String username) {
        return "benchmark-" + username;
    }

    void write() {
        tables.add("unit", Staff.AUTHORITY, "Fictional city", null);
        IntStream.range(0, Staff.UNITS).mapToObj(Staff::unit).forEach(unit -> {
            year.log("admin", Action.UNIT_SAVED, null, null, unit, "parent", null, Staff.AUTHORITY);
            tables.add("unit", unit.key(), "Department " + unit.key(), Staff.AUTHORITY);
        });
        IntStream.range(0, Staff.SETS)
                .mapToObj(Staff::set)
                .forEach(set -> tables.add("user_set", set, "Circle " + set.key(), Staff.AUTHORITY));
        tables.add("account", "admin", "Administrator", null, true, false, true, true, null, 1);
        credentials("admin");
        Staff.MEMBERSHIPS.forEach(membership -> year.plan(membership.from(), () -> join(membership)));
        tables.add("counter", "membership", Staff.MEMBERSHIPS.size());
    }

    private void join(Staff.Membership membership) {
        String username = Staff.user(membership.user()).key();
        Party party = membership.party();
        long began = party.kind() == Party.Kind.UNIT
                ? hire(membership.user(), party)
                : year.log("admin", Action.SET_SAVED, null, null, party, "members", null, username);
        int id = ++memberships;
        if (membership.until() == 1) {
            tables.add("membership", id, username, party, began, null);
        } else {
            year.plan(
                    membership.until(),
                    () -> tables.add(
                            "membership",
                            id,
                            username,
                            party,
                            began,
                            year.log("admin", Action.SET_SAVED, null, null, party, "members", username, null)));
        }
    }

    private long hire(int number, Party unit) {
        Party user = Staff.user(number);
        String name = "Fictional " + Vocabulary.rare(new SplittableRandom(number));
        boolean limited = Staff.isLimited(number);
        long began = year.log("admin", Action.USER_SAVED, null, null, user, "units", null, unit.key());
        credentials(user.key());
        if (Staff.isActive(number)) {
            tables.add(
                    "account",
                    user.key(),
                    name,
                    null,
                    true,
                    limited,
                    false,
                    number == Staff.AUDITOR,
                    unit.key(),
                    began);
        } else {
            year.plan(0.99, () -> {
                long left = year.log("admin", Action.USER_SAVED, null, null, user, "active", true, false);
                tables.add("account_past", user.key(), true, limited, false, false, unit.key(), began, left);
                tables.add("account", user.key(), name, null, false, limited, false, false, unit.key(), left);
            });
        }
        return began;
    }

    private void credentials(String username) {
        tables.add("credential", username, passwordHash, false, 0);
        tables.add("token", Sha256.of(token(username)), username, 0, System.currentTimeMillis());
    }
}
