package org.kartotek.secondperson;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.common.Refusal;
import org.kartotek.common.holds.HeldCall;
import org.kartotek.common.holds.HoldCheck;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.scim.ScimService;
import org.kartotek.settings.Setting;
import org.kartotek.settings.Settings;

/**
 * Looks at what every write has logged, before it is stored. With the setting on, one that widens access is rolled back, so
 * a service cannot forget to ask. If {@link HeldCalls} does not know how to make the call later, it is simply refused.
 */
@ApplicationScoped
public class SecondPersonGuard implements HoldCheck {
    @Resource
    private TransactionSynchronizationRegistry transaction;

    @Inject
    private Settings settings;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private PendingChangeRepository pending;

    @Inject
    private ChangeLog log;

    @Override
    public void check(String username, Supplier<Optional<HeldCall>> widening) {
        HeldCall call = isOn() ? widening.get().orElse(null) : null;
        if (call == null) {
            return;
        }
        StoredPendingChange allowed = pending.findAllowedImport(username, call).orElseThrow(() -> Refusal.held(call));
        if (log.isWriting()) {
            allowed.status = PendingStatus.CONFIRMED;
        }
    }

    /** Lets this transaction through. */
    void markAsConfirmed() {
        transaction.putResource(SecondPersonGuard.class, true);
    }

    void checkWrite(@Observes Change.Made write) {
        List<Change.Entry> entries = write.change().entries();
        if (entries.stream().noneMatch(entry -> Widening.WATCHED.contains(entry.action()))) {
            return;
        }
        boolean isOn = isOn();
        boolean wasSwitched = entries.stream()
                .anyMatch(entry -> entry.action() == Action.SETTINGS_CHANGED
                        && new LoggedFields(entry.differences()).has(Setting.SECOND_PERSON.name()));
        if (isOn && organisations.current().users().filter(Confirmers::hasRole).count() < 2) {
            throw wasSwitched
                    ? Refusal.conflict("no_confirmer.setting").atField(Setting.SECOND_PERSON.name())
                    : Refusal.conflict("no_confirmer.last");
        }
        boolean wasOn = isOn != wasSwitched;
        // ScimService lets in none but the directory's account while the setting is on.
        boolean isExempt = transaction.getResource(SecondPersonGuard.class) != null
                || write.method().getDeclaringClass() == ScimService.class;
        if (wasOn && !isExempt && new Widening(entries, organisations.current(), settings).widensAccess()) {
            throw HeldCalls.of(write).map(Refusal::held).orElseGet(() -> Refusal.conflict("second_person_required"));
        }
    }

    private boolean isOn() {
        return settings.ofOrganisation(Setting.SECOND_PERSON) == Setting.Toggle.ON;
    }
}
