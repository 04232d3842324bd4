package org.kartotek.settings;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.UserLocale;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Precondition;
import org.kartotek.common.input.Value;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.User;

/** Shows and changes the organisation's settings and a user's own. */
@Stateless
public class SettingsService {
    @Inject
    private OrganisationCache organisations;

    @Inject
    private Settings settings;

    @Inject
    private ChangeLog log;

    @Reads
    public SettingsView organisation(Caller caller) {
        User actor = organisations.current().requireActor(caller);
        Map<String, @Nullable String> values = new LinkedHashMap<>();
        Setting.ALL.forEach(setting -> values.put(setting.name(), Setting.shown(settings.ofOrganisation(setting))));
        return new SettingsView(values, actor.has(Role.ADMINISTRATOR) && reachesEveryAuthority(actor));
    }

    @Writes
    public SettingsView changeOrganisation(Caller caller, SettingsChange change, Precondition precondition) {
        organisations.current().requireActor(caller).require(Role.ADMINISTRATOR);
        SettingsView before = organisation(caller);
        if (!before.editable()) {
            throw Refusal.forbidden("role_required.installation");
        }
        precondition.check(before.version());
        apply(caller, null, before, change);
        return organisation(caller);
    }

    @Reads
    public SettingsView personal(Caller caller, String username) {
        owner(caller, username);
        Map<String, @Nullable String> values = new LinkedHashMap<>();
        Setting.PERSONAL.forEach(setting ->
                values.put(setting.name(), settings.stored(setting, username).orElse(null)));
        return new SettingsView(values, true);
    }

    @Writes
    public SettingsView changePersonal(
            Caller caller, String username, PersonalSettingsChange change, Precondition precondition) {
        SettingsView before = personal(caller, username);
        precondition.check(before.version());
        apply(caller, owner(caller, username), before, change);
        return personal(caller, username);
    }

    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public UserLocale userLocale(Caller caller, Locale browser) {
        return settings.userLocale(caller.username(), browser);
    }

    private User owner(Caller caller, String username) {
        Organisation organisation = organisations.current();
        User actor = organisation.requireActor(caller);
        return organisation.requireSelfOrAdministrator(actor, username);
    }

    private boolean reachesEveryAuthority(User actor) {
        return organisations.current().units().allMatch(unit -> actor.reaches(unit.authority()));
    }

    /** The owner is null for the organisation's settings. */
    private void apply(Caller caller, @Nullable User owner, SettingsView before, Command<?> change) {
        change.refuseUnknownFields();
        FieldErrors errors = new FieldErrors();
        for (Value<?> field : change.fields()) {
            if (field.hasValue()) {
                errors.run(() -> Setting.named(field.name()).read(field));
            }
        }
        errors.finish();
        Differences differences = new Differences();
        for (Value<?> field : change.fields()) {
            if (field.isGiven()) {
                Setting<?> setting = Setting.named(field.name());
                String cleared = owner == null ? Setting.shown(setting.initialValue()) : null;
                String value = field.hasValue() ? Setting.shown(setting.read(field)) : cleared;
                settings.store(setting, owner == null ? null : owner.username(), value);
                differences.add(setting.name(), before.values().get(setting.name()), value);
            }
        }
        if (!differences.isEmpty()) {
            log.change()
                    .log(
                            caller.username(),
                            Action.SETTINGS_CHANGED,
                            owner == null ? LogTarget.authority(null) : owner.logTarget(),
                            differences);
        }
    }
}
