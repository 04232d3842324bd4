package org.kartotek.secondperson;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.common.holds.HeldCall;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.JsonCommands;
import org.kartotek.common.input.Precondition;
import org.kartotek.identity.AccountService;
import org.kartotek.identity.HeldPasswords;
import org.kartotek.identity.IdentityChange;
import org.kartotek.identity.IdentityService;
import org.kartotek.identity.Passwords;
import org.kartotek.identity.enrolment.SecondFactorService;
import org.kartotek.imports.HeldImport;
import org.kartotek.imports.ImportResult;
import org.kartotek.imports.OrganisationImport;
import org.kartotek.imports.file.ImportKind;
import org.kartotek.letters.StoredJson;
import org.kartotek.mail.mailboxes.MailboxChange;
import org.kartotek.mail.mailboxes.MailboxService;
import org.kartotek.organisation.deputies.DeputyService;
import org.kartotek.organisation.deputies.NewDeputyPeriod;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.organisation.editing.SetChange;
import org.kartotek.organisation.editing.UnitChange;
import org.kartotek.organisation.editing.UserChange;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.plans.Planner;
import org.kartotek.recovery.Handover;
import org.kartotek.recovery.HandoverService;
import org.kartotek.recovery.Recovery;
import org.kartotek.recovery.RecoveryService;
import org.kartotek.settings.PersonalSettingsChange;
import org.kartotek.settings.SettingsChange;
import org.kartotek.settings.SettingsService;
import org.kartotek.store.SecretCipher;

/** Makes a held call in its maker's name. Each service checks the maker's role and the values again. */
@ApplicationScoped
public class HeldCallRunner {

    @Inject
    private AccountService accounts;

    @Inject
    private HeldPasswords passwords;

    @Inject
    private OrganisationService organisation;

    @Inject
    private IdentityService identities;

    @Inject
    private DeputyService deputies;

    @Inject
    private SettingsService settings;

    @Inject
    private MailboxService mailboxes;

    @Inject
    private RecoveryService recovery;

    @Inject
    private HandoverService handovers;

    @Inject
    private OrganisationImport imports;

    @Inject
    private SecondFactorService secondFactors;

    /** For the kinds that change many records or cases. The others are for {@link #run}. */
    Optional<Planner<?>> planner(Caller maker, HeldCall call) {
        return switch (call.kind()) {
            case HANDOVER -> Optional.of(handovers.planner(maker, call.target(), body(call, Handover.class)));
            case CASES_RECOVERY -> Optional.of(recovery.planner(maker, cases(call), body(call, Recovery.class)));
            default -> Optional.empty();
        };
    }

    /** Call this inside a write. */
    void run(Caller maker, HeldCall call) {
        String target = call.target();
        Precondition any = Precondition.ANYTHING;
        switch (call.kind()) {
            case USER -> saveUser(maker, call);
            case SET -> organisation.saveSet(maker, Party.of(target), body(call, SetChange.class), any);
            case UNIT -> organisation.saveUnit(maker, target, body(call, UnitChange.class), any);
            case IDENTITY -> identities.change(maker, target, body(call, IdentityChange.class));
            case DEPUTY -> deputies.put(maker, target, call.value(HeldCalls.DEPUTY), body(call, NewDeputyPeriod.class));
            case SETTINGS -> settings.changeOrganisation(maker, body(call, SettingsChange.class), any);
            case PERSONAL_SETTINGS ->
                settings.changePersonal(maker, target, body(call, PersonalSettingsChange.class), any);
            case MAILBOX -> mailboxes.save(maker, target, mailbox(call), Precondition.PRESENT);
            case RECORD_RECOVERY -> recovery.recover(maker, new RecordId(target), body(call, Recovery.class), any);
            case CASE_RECOVERY -> recovery.recoverCase(maker, new CaseId(target), body(call, Recovery.class), any);
            case IMPORT -> importAgain(maker, call);
            case SECOND_FACTOR -> secondFactors.removeAll(maker, target);
            case HANDOVER, CASES_RECOVERY, RECORD_IMPORT ->
                throw new IllegalArgumentException(call.kind() + " is not one write");
        }
    }

    static List<CaseId> cases(HeldCall call) {
        return Stream.of(call.value("cases").split(" ", -1)).map(CaseId::new).toList();
    }

    static <C extends Command<C>> C body(HeldCall call, Class<C> type) {
        return JsonCommands.read(call.body().getBytes(StandardCharsets.UTF_8), type);
    }

    /** The service takes a password and not a hash, so it gets a random one, which is replaced in the same write. */
    private void saveUser(Caller maker, HeldCall call) {
        String hash = call.values().get(HeldCalls.PASSWORD_HASH);
        UserChange given = body(call, UserChange.class);
        UserChange change = hash == null ? given : given.with(UserChange::password, Passwords.random(24));
        String transfer = call.values().get(HeldCalls.TRANSFER);
        if (organisation.users(maker).stream().anyMatch(user -> user.username().equals(call.target()))) {
            accounts.patch(maker, call.target(), change, transfer, Precondition.ANYTHING);
        } else {
            accounts.put(maker, call.target(), change, transfer, Precondition.ANYTHING);
        }
        if (hash != null) {
            passwords.replace(call.target(), hash);
        }
    }

    private static MailboxChange mailbox(HeldCall call) {
        MailboxChange change = body(call, MailboxChange.class);
        String secret = call.values().get(HeldCalls.SECRET);
        return secret == null
                ? change
                : change.with(
                        MailboxChange::secret,
                        SecretCipher.decrypt(secret, HeldCalls.SECRET_USE).orElseThrow(() -> Input.missing("secret")));
    }

    private void importAgain(Caller maker, HeldCall call) {
        HeldImport held = StoredJson.read(call.body(), HeldImport.class);
        ImportResult result =
                imports.run(maker, held.file(ImportKind.valueOf(call.target())), held.options(), new Progress(), null);
        if (!result.stored()) {
            throw Refusal.conflict("import_problems");
        }
    }
}
