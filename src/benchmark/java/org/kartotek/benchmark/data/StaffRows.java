package org.kartotek.benchmark.data;

import com.password4j.Argon2Function;
import com.password4j.types.Argon2;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.common.Sha256;

/** Writes the organisation, and plans its year: people join and leave groups and name deputies, and some are deactivated. */
public final class StaffRows {
    public static final String PASSWORD = "benchmark-password";

    private final BulkImport bulkImport;
    private final GeneratedLog year;
    /** The cheapest hash that there is, since the cost of signing in is chosen and is not what is measured. */
    private final String passwordHash = Argon2Function.getInstance(8, 1, 1, 32, Argon2.ID)
            .hash(PASSWORD, "benchmark-salt")
            .getResult();

    private int memberships;

    StaffRows(BulkImport bulkImport, GeneratedLog year) {
        this.bulkImport = bulkImport;
        this.year = year;
    }

    public static String token(String username) {
        return "benchmark-" + username;
    }

    public void write() {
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
        for (int user = 0; user < Staff.USERS; user++) {
            int deputy = user;
            Staff.principalOf(deputy)
                    .ifPresent(principal ->
                            year.plan(0.01 + 0.9 * deputy / Staff.USERS, () -> nameDeputy(principal, deputy)));
        }
        bulkImport.add("counter", "deputy", Staff.USERS);
    }

    /** The period has the deputy's number as its id, and no end. */
    private void nameDeputy(int principalNumber, int deputyNumber) {
        Party principal = Staff.user(principalNumber);
        Party deputy = Staff.user(deputyNumber);
        year.log(principal.key(), Action.DEPUTY_NAMED, null, null, principal, "deputy", null, deputy);
        long began = year.log(principal.key(), Action.DEPUTY_BEGAN, null, null, principal, "deputy", null, deputy);
        bulkImport.add("deputy", deputyNumber, principal.key(), deputy.key(), year.at(), null, null, began, null);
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
