package org.kartotek.organisation.editing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Input;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.SaveResult;
import org.kartotek.organisation.StoredSet;
import org.kartotek.organisation.User;
import org.kartotek.organisation.UserSet;

/** Creates and changes teams and security groups. */
@ApplicationScoped
public class SetEditor {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ChangeLog log;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private MembershipWriter memberships;

    public SaveResult<UserSet> save(User actor, Party party, SetChange change) {
        actor.require(Role.ADMINISTRATOR);
        Organisation organisation = organisations.draft();
        UserSet before = organisation.set(party).orElse(null);
        organisation.checkKeyIsUsable(actor, party);
        change.refuseUnknownFields();
        FieldErrors errors = new FieldErrors();
        errors.run(() -> Input.key("key", party.key()));
        String name = errors.value(change.name()::required, "");
        String authority = errors.value(() -> authority(organisation, actor, before, change), "");
        List<String> members = errors.orElse(change.members(), List.of());
        if (!authority.isEmpty()) {
            errors.run(
                    () -> members.forEach(member -> organisation.requireParty("members", "user:" + member, authority)));
        }
        errors.finish();
        return store(actor.username(), before, new UserSet(party, name, authority, members));
    }

    private static String authority(Organisation organisation, User actor, @Nullable UserSet before, SetChange change) {
        String authority =
                organisation.requireAuthority(actor, change.authority().text()).key();
        if (before != null && !before.authority().equals(authority)) {
            throw Refusal.invalid("authority", "other_authority", before.name());
        }
        return authority;
    }

    void removeAllMembers(String actor, UserSet set) {
        store(actor, set, new UserSet(set.party(), set.name(), set.authority(), List.of()));
    }

    void removeFromAll(String actor, String username) {
        for (UserSet set : organisations.draft().sets().toList()) {
            if (set.members().contains(username)) {
                store(actor, set, set.without(username));
            }
        }
    }

    private SaveResult<UserSet> store(String actor, @Nullable UserSet before, UserSet set) {
        if (set.equals(before)) {
            return new SaveResult<>(set, SaveResult.Outcome.UNCHANGED);
        }
        Set<String> oldMembers = before == null ? Set.of() : Set.copyOf(before.members());
        List<String> joining = set.members().stream()
                .filter(member -> !oldMembers.contains(member))
                .toList();
        List<String> leaving = oldMembers.stream()
                .filter(member -> !set.members().contains(member))
                .sorted()
                .toList();
        long sequence = log.change()
                .log(
                        actor,
                        Action.SET_SAVED,
                        LogTarget.party(set.authority(), set.party()),
                        new Differences()
                                .add("name", before == null ? null : before.name(), set.name())
                                .add("members", leaving, joining));
        entities.merge(new StoredSet(set));
        leaving.forEach(member -> memberships.end(member, set.party(), sequence));
        joining.forEach(member -> memberships.begin(actor, member, set.party(), sequence));
        organisations.draft().put(set);
        return new SaveResult<>(set, before == null ? SaveResult.Outcome.CREATED : SaveResult.Outcome.UPDATED);
    }
}
