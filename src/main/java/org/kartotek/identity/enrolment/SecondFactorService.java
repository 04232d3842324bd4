package org.kartotek.identity.enrolment;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.identity.PasswordSignInSetting;
import org.kartotek.identity.SessionVersions;
import org.kartotek.identity.factors.Factor;
import org.kartotek.identity.factors.FactorKind;
import org.kartotek.identity.factors.FactorTable;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.User;
import org.kartotek.organisation.notices.NoticeWriter;
import org.kartotek.settings.Setting;
import org.kartotek.settings.Settings;

/** Shows and removes second factors, and renews recovery codes. {@link EnrolmentService} adds factors. */
@Stateless
public class SecondFactorService {
    public record FactorView(
            String id, FactorKind kind, String name, String host, Instant createdAt, Instant lastUsedAt) {
        static FactorView of(Factor factor) {
            return new FactorView(
                    factor.id(), factor.kind(), factor.name(), factor.host(), factor.madeAt(), factor.usedAt());
        }
    }

    /** A user's factors, and whether the organisation requires one of them. Only a password needs a second factor. */
    public record Overview(List<FactorView> factors, long recoveryCodesLeft, boolean required, boolean hasPassword) {}

    @Inject
    private OrganisationCache organisations;

    @Inject
    private FactorTable factors;

    @Inject
    private SessionVersions sessionVersions;

    @Inject
    private Settings settings;

    @Inject
    private NoticeWriter notices;

    @Inject
    private ChangeLog log;

    @Reads
    public Overview overview(Caller caller, String username) {
        User owner = organisations
                .current()
                .requireSelfOrAdministrator(organisations.current().requireAccount(caller), username);
        return new Overview(
                factors.list(username).stream().map(FactorView::of).toList(),
                factors.countRecoveryCodes(username),
                isRequiredOf(owner),
                PasswordSignInSetting.isOn() && sessionVersions.hasPassword(username));
    }

    /** Refuses everyone but the user, administrators too. */
    @Reads
    public void requireOwner(Caller caller, String username) {
        User actor = organisations.current().requireAccount(caller);
        if (!organisations.current().requireVisibleUser(actor, username).equals(actor)) {
            throw Refusal.forbidden("owner_required");
        }
    }

    /** Makes the refusals of {@link #remove} that need no proof, so that no code is used up in vain. */
    @Reads
    public FactorView checkRemoval(Caller caller, String username, String id) {
        requireOwner(caller, username);
        List<Factor> own = factors.list(username);
        Factor factor = own.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("factor"));
        if (own.size() == 1 && isRequiredOf(organisations.current().requireAccount(caller))) {
            throw Refusal.conflict("last_second_factor");
        }
        return FactorView.of(factor);
    }

    @Writes
    public void remove(Caller caller, Proven proven, String id) {
        User owner = organisations.current().requireAccount(caller);
        FactorView factor = checkRemoval(caller, owner.username(), id);
        proven.requireFor(caller, sessionVersions.of(owner.username()), true);
        factors.remove(owner.username(), id);
        log.change()
                .log(
                        owner.username(),
                        Action.OWN_FACTOR_REMOVED,
                        owner.logTarget(),
                        new Differences().add("factor", factor.kind(), null));
    }

    /** Returns the new codes, which take the place of all earlier ones. */
    @Writes
    public List<String> renewRecoveryCodes(Caller caller, Proven proven) {
        User owner = organisations.current().requireAccount(caller);
        if (factors.list(owner.username()).isEmpty()) {
            throw Refusal.conflict("no_second_factor");
        }
        proven.requireFor(caller, sessionVersions.of(owner.username()), true);
        log.change().log(owner.username(), Action.RECOVERY_CODES_MADE, owner.logTarget(), new Differences());
        return factors.replaceRecoveryCodes(owner.username());
    }

    /** For a user who has lost their factors. Administrators cannot do it for themselves, since it asks for no proof. */
    @Writes
    public void removeAll(Caller caller, String username) {
        User actor = organisations.current().requireAccount(caller);
        User user = organisations.current().requireVisibleUser(actor, username);
        actor.require(Role.ADMINISTRATOR);
        if (user.equals(actor)) {
            throw Refusal.forbidden("proof_required");
        }
        removeAndTell(actor.username(), user);
    }

    /** Removes the factors from the command line, where there is no caller to check. Returns whether there were any. */
    @Writes
    public boolean removeFromConsole(String username) {
        return removeAndTell(
                Change.INSTALLATION,
                organisations.current().user(username).orElseThrow(() -> Refusal.notFound("user")));
    }

    /** Sessions and tokens end too, since the lost device may hold one. */
    private boolean removeAndTell(String actor, User user) {
        if (factors.list(user.username()).isEmpty()) {
            return false;
        }
        factors.removeAll(user.username());
        sessionVersions.end(actor, Action.SECOND_FACTOR_REMOVED, user);
        notices.send(user.username(), NoticeWriter.Topic.SECOND_FACTOR_REMOVED, actor, user.username());
        return true;
    }

    private boolean isRequiredOf(User user) {
        return settings.ofOrganisation(Setting.SECOND_FACTOR)
                .appliesTo(!user.roles().isEmpty());
    }
}
