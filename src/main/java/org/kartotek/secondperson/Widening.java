package org.kartotek.secondperson;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.Differences;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.Unit;
import org.kartotek.settings.Setting;
import org.kartotek.settings.Settings;

/** Reads from the entries that a write has logged whether it widens access, and whom it benefits. */
final class Widening {
    /** No other entry can make a write wait. A test classes every write, so that a new one is thought about. */
    static final Set<Action> WATCHED = EnumSet.of(
            Action.USER_SAVED,
            Action.SET_SAVED,
            Action.UNIT_SAVED,
            Action.PASSWORD_RESET,
            Action.IDENTITY_LINKED,
            Action.SECOND_FACTOR_REMOVED,
            Action.DEPUTY_NAMED,
            Action.RECORD_MOVED,
            Action.RECORD_RECOVERED,
            Action.CASE_RECOVERED,
            Action.HANDED_OVER,
            Action.SETTINGS_CHANGED,
            Action.MAILBOX_SAVED);

    private final Organisation after;
    private final Settings settings;
    private final Set<String> beneficiaries = new HashSet<>();
    private final Set<Long> entries = new HashSet<>();
    private boolean movesOthersRecords;
    private boolean reachesInstallation;

    /** Call this inside the write, when it has done its work. */
    Widening(List<Change.Entry> logged, Organisation after, Settings settings) {
        this.after = after;
        this.settings = settings;
        for (Change.Entry entry : logged) {
            if (WATCHED.contains(entry.action()) && !entry.actor().equals(Change.INSTALLATION) && widens(entry)) {
                entries.add(entry.sequence());
            }
        }
    }

    boolean widensAccess() {
        return !entries.isEmpty();
    }

    boolean isBy(Change.Entry entry) {
        return entries.contains(entry.sequence());
    }

    Set<String> beneficiaries() {
        return beneficiaries;
    }

    /** Whether it gives something to an account that has no unit, and so reaches every authority. */
    boolean reachesInstallation() {
        return reachesInstallation;
    }

    private boolean widens(Change.Entry entry) {
        LoggedFields fields = new LoggedFields(entry.differences());
        String subject = Optional.ofNullable(entry.target().subject())
                .map(party -> Party.of(party).key())
                .orElse("");
        boolean isOwn = subject.equals(entry.actor());
        return switch (entry.action()) {
            case USER_SAVED -> widensAccount(subject, entry.actor(), fields) && benefits(List.of(subject));
            case SET_SAVED -> benefits(fields.added("members"));
            case UNIT_SAVED -> benefits(newHeads(subject, fields));
            case DEPUTY_NAMED -> !isOwn && benefits(users(fields.added("deputy")));
            case HANDED_OVER -> !isOwn && benefits(users(fields.added("successor")));
            case RECORD_MOVED -> movesOthersRecords;
            case RECORD_RECOVERED, CASE_RECOVERED -> {
                benefits(users(fields.added("responsible")));
                yield true;
            }
            case SETTINGS_CHANGED ->
                !isOwn
                        && fields.all().stream()
                                .anyMatch(field -> WideningSettings.widens(field, !subject.isEmpty(), settings));
            case MAILBOX_SAVED -> widensMailbox(subject, fields);
            default -> !isOwn && benefits(List.of(subject));
        };
    }

    private boolean widensAccount(String username, String actor, LoggedFields fields) {
        boolean isOwn = username.equals(actor);
        boolean hasNoUnit = after.user(username).orElseThrow().authority() == null;
        reachesInstallation |= hasNoUnit;
        movesOthersRecords |= !isOwn;
        boolean leavesLastUnit = hasNoUnit && fields.has("units");
        boolean getsAddress = !isOwn && !fields.added("email").isEmpty();
        return !fields.added("units").isEmpty()
                || !fields.added("roles").isEmpty()
                || fields.removed("roles").contains(Role.DIRECTORY.key())
                || fields.becomes("active", "true")
                || fields.becomes("limited", "false")
                || leavesLastUnit
                || (!isOwn && redirectsNewRecords(fields, actor))
                || getsAddress;
    }

    /** A user's new records go to their primary unit. Leaving it only takes access away, unless the next one is the maker's. */
    private boolean redirectsNewRecords(LoggedFields fields, String actor) {
        Optional<String> primary = fields.newFirst("units");
        if (primary.isEmpty()) {
            return false;
        }
        Person maker = after.user(actor).map(after::person).orElse(null);
        return fields.removed("units").isEmpty()
                || (maker != null
                        && Stream.concat(Stream.of(maker), maker.principals().stream())
                                .anyMatch(person -> person.parties().contains(Party.unit(primary.get()))));
    }

    /** A unit that is moved comes under the heads of its new place. A new one has no records yet. */
    private List<String> newHeads(String unit, LoggedFields fields) {
        Set<String> heads = new HashSet<>(fields.added("heads"));
        for (String oldParent : fields.removed("parent")) {
            Set<String> above = headsFrom(after.unit(unit).orElseThrow().parent());
            above.removeAll(headsFrom(oldParent));
            heads.addAll(above);
        }
        return List.copyOf(heads);
    }

    private Set<String> headsFrom(@Nullable String unit) {
        Set<String> heads = new HashSet<>();
        for (Optional<Unit> above = Optional.ofNullable(unit).flatMap(after::unit);
                above.isPresent();
                above = above.map(Unit::parent).flatMap(after::unit)) {
            heads.addAll(above.get().heads());
        }
        return heads;
    }

    /** Whoever connects a mailbox knows its secret, and can read it anyway. Only sending an existing one's mail further widens access. */
    private boolean widensMailbox(String unit, LoggedFields fields) {
        if (fields.has("unit") && fields.removed("unit").isEmpty()) {
            return false;
        }
        if (fields.has("unit")) {
            benefits(after.members(Party.unit(unit)).stream()
                    .map(Person::username)
                    .toList());
            return true;
        }
        List<String> joining = fields.added("restriction");
        boolean wasRestricted =
                fields.find("restriction").map(Differences.Difference::before).isPresent();
        boolean opensUp = wasRestricted
                && (!joining.isEmpty()
                        || fields.find("restriction")
                                .map(Differences.Difference::after)
                                .isEmpty());
        if (opensUp) {
            benefits(users(joining));
        }
        return opensUp
                || fields.find("level")
                        .filter(level -> WideningSettings.rises(Setting.DEFAULT_LEVEL, level.before(), level.after()))
                        .isPresent();
    }

    private List<String> users(List<String> parties) {
        return parties.stream()
                .flatMap(party -> after.members(Party.of(party)).stream())
                .map(Person::username)
                .toList();
    }

    /** Returns whether there is anyone. */
    private boolean benefits(List<String> usernames) {
        beneficiaries.addAll(usernames);
        return !usernames.isEmpty();
    }
}
