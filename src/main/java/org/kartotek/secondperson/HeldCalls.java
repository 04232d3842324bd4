package org.kartotek.secondperson;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Change;
import org.kartotek.common.holds.HeldCall;
import org.kartotek.common.holds.HeldKind;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.JsonCommands;
import org.kartotek.identity.HeldPasswords;
import org.kartotek.imports.HeldImport;
import org.kartotek.imports.file.ImportFile;
import org.kartotek.imports.mapping.ImportOptions;
import org.kartotek.letters.StoredJson;
import org.kartotek.mail.mailboxes.MailboxChange;
import org.kartotek.organisation.editing.UserChange;
import org.kartotek.settings.SettingsChange;
import org.kartotek.store.SecretCipher;

/** Turns a call of a service into a {@link HeldCall}, from which {@link HeldCallRunner} makes it again. */
final class HeldCalls {
    static final String PASSWORD_HASH = "passwordHash";
    static final String SECRET = "secret";
    static final String SECRET_USE = "held mailbox";
    static final String TRANSFER = "records";
    static final String DEPUTY = "deputy";

    /** What a method was called with. The first is always the caller. */
    private record Arguments(List<@Nullable Object> all) {
        String text(int place) {
            return String.valueOf(all.get(place));
        }

        <T> T of(Class<T> type) {
            return all.stream()
                    .filter(type::isInstance)
                    .map(type::cast)
                    .findFirst()
                    .orElseThrow();
        }

        /** For a method that takes what it is about, and a command. */
        HeldCall call(HeldKind kind) {
            return new HeldCall(kind, text(1), JsonCommands.write(of(Command.class)));
        }
    }

    private static final Map<String, Function<Arguments, HeldCall>> BY_METHOD = Map.ofEntries(
            Map.entry(
                    "AccountService.put",
                    given -> user(given, given.of(UserChange.class).withDefaults())),
            Map.entry("AccountService.patch", given -> user(given, given.of(UserChange.class))),
            Map.entry("OrganisationService.saveSet", given -> given.call(HeldKind.SET)),
            Map.entry("OrganisationService.saveUnit", given -> given.call(HeldKind.UNIT)),
            Map.entry("IdentityService.change", given -> given.call(HeldKind.IDENTITY)),
            Map.entry("SecondFactorService.removeAll", given -> new HeldCall(HeldKind.SECOND_FACTOR, given.text(1))),
            Map.entry("DeputyService.put", given -> given.call(HeldKind.DEPUTY).with(DEPUTY, given.text(2))),
            Map.entry(
                    "SettingsService.changeOrganisation",
                    given -> new HeldCall(HeldKind.SETTINGS, "", JsonCommands.write(given.of(SettingsChange.class)))),
            Map.entry("SettingsService.changePersonal", given -> given.call(HeldKind.PERSONAL_SETTINGS)),
            Map.entry("MailboxService.save", HeldCalls::mailbox),
            Map.entry("RecoveryService.recover", given -> given.call(HeldKind.RECORD_RECOVERY)),
            Map.entry("RecoveryService.recoverCase", given -> given.call(HeldKind.CASE_RECOVERY)),
            Map.entry("OrganisationImport.run", HeldCalls::organisationImport));

    private HeldCalls() {}

    static Set<String> methods() {
        return BY_METHOD.keySet();
    }

    static Optional<HeldCall> of(Change.Made write) {
        String method = write.method().getDeclaringClass().getSimpleName() + "."
                + write.method().getName();
        return Optional.ofNullable(BY_METHOD.get(method))
                .map(describe -> describe.apply(new Arguments(write.arguments())));
    }

    private static HeldCall user(Arguments given, UserChange change) {
        String password = change.password().text();
        return new HeldCall(HeldKind.USER, given.text(1), JsonCommands.write(change.without(UserChange::password)))
                .with(PASSWORD_HASH, password == null ? null : HeldPasswords.hash(password))
                .with(TRANSFER, (String) given.all().get(3));
    }

    private static HeldCall mailbox(Arguments given) {
        MailboxChange change = given.of(MailboxChange.class);
        String secret = change.secret().orElse("");
        return new HeldCall(HeldKind.MAILBOX, given.text(1), JsonCommands.write(change.without(MailboxChange::secret)))
                .with(SECRET, secret.isEmpty() ? null : SecretCipher.encrypt(secret, SECRET_USE));
    }

    private static HeldCall organisationImport(Arguments given) {
        ImportFile file = given.of(ImportFile.class);
        return new HeldCall(
                HeldKind.IMPORT,
                file.kind().name(),
                StoredJson.write(HeldImport.of(file, given.of(ImportOptions.class))));
    }
}
