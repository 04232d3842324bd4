package org.kartotek.benchmark;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.common.Sha256;

/** Writes the organisation, and plans its year: people join and leave groups, and some are deactivated. */
final class StaffRows {
    static final String PASSWORD = "benchmark-password";

    private final BulkImport bulkImport;
    private final GeneratedLog year;
    private final String passwordHash = com.password4j.Argon2Function.getInstance(
                    19 * 1024, 2, 1, 32, com.password4j.types.Argon2.ID)
            .hash(PASSWORD, "benchmark-salt")
            .getResult();
    private int memberships;

    StaffRows(BulkImport bulkImport, GeneratedLog year) {
        this.bulkImport = bulkImport;
        this.year = year;
    }

    static String token(String username) {
        return "benchmark-" + username;
    }

    void write() {
        bulkImport.add("unit", Staff.AUTHORITY, "Fictional city", null);
        IntStream.range(0, Staff.UNITS).mapToObj(Staff::unit).forEach(unit -> {
            year.log("admin", Action.UNIT_SAVED, null, null, unit, "parent", null, Staff.AUTHORITY);
            bulkImport.add("unit", unit.key(), "Department " + unit.key(), Staff.AUTHORITY);
        });
        IntStream.range(0, Staff.SETS)
                .mapToObj(Staff::set)
                .forEach(set -> bulkImport.add("user_set", set, "Circle " + set.key(), Staff.AUTHORITY));
        bulkImport.add("account", "admin", "Administrator", null, true, false, true, true, null, 1);
        credentials("admin");
        Staff.MEMBERSHIPS.forEach(membership -> year.plan(membership.from(), () -> join(membership)));
        bulkImport.add("counter", "membership", Staff.MEMBERSHIPS.size());
    }

    private void join(Staff.Membership membership) {
        String username = Staff.user(membership.user()).key();
        Party party = membership.party();
        long began = party.kind() == Party.Kind.UNIT
                ? hire(membership.user(), party)
                : year.log("admin", Action.SET_SAVED, null, null, party, "members", null, username);
        int id = ++memberships;
        if (membership.until() == 1) {
            bulkImport.add("membership", id, username, party, began, null);
        } else {
            year.plan(
                    membership.until(),
                    () -> bulkImport.add(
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
            bulkImport.add(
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
                bulkImport.add("account_past", user.key(), true, limited, false, false, unit.key(), began, left);
                bulkImport.add("account", user.key(), name, null, false, limited, false, false, unit.key(), left);
            });
        }
        return began;
    }

    private void credentials(String username) {
        bulkImport.add("credential", username, passwordHash, false, 0);
        bulkImport.add("token", Sha256.of(token(username)), username, 0, System.currentTimeMillis());
    }
}
