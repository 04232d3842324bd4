package org.kartotek.letters;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.kartotek.access.Party;
import org.kartotek.access.RecordFacts;
import org.kartotek.common.Messages;
import org.kartotek.common.UserLocale;
import org.kartotek.letters.templates.Letterhead;
import org.kartotek.letters.templates.TemplateRepository;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.User;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.StoredAttachment;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.settings.Setting;
import org.kartotek.settings.Settings;
import org.kartotek.store.Clock;
import org.kartotek.store.DocumentFiles;

/** Makes the {@link Letter} of a record as it is now. It does not check access, and gives every reader the same. */
@ApplicationScoped
public class LetterComposer {

    @Inject
    private RecordRepository repository;

    @Inject
    private TemplateRepository templates;

    @Inject
    private DocumentFiles documentFiles;

    @Inject
    private Settings settings;

    @Inject
    private Clock clock;

    /** It is in the organisation's language, or where that is left to the browser, in the user's. */
    public Letter compose(Organisation organisation, LoadedRecord loaded) {
        Setting.Language chosen = settings.ofOrganisation(Setting.LANGUAGE);
        UserLocale user = UserLocale.current();
        Locale language = chosen == Setting.Language.BROWSER ? user.language() : Locale.of(chosen.key());
        RecordMetadata metadata = loaded.record().metadata();
        List<Enclosure> enclosures = repository.attachments(List.of(loaded.id())).stream()
                .sorted(Comparator.comparingLong(StoredAttachment::id))
                .map(file -> new Enclosure(file.id(), file.version(), file.name(), file.size(), file.sha256()))
                .toList();
        return new UserLocale(language, user.zone())
                .call(() -> new Letter(
                        metadata.title(),
                        repository.body(loaded.id()),
                        metadata.addressees(),
                        enclosures,
                        templates
                                .letterhead(organisation, loaded.facts().unit())
                                .orElseGet(Letterhead::standard),
                        values(organisation, loaded),
                        language.toLanguageTag()));
    }

    /** Is empty if the letter has none. Call this inside a read. */
    public byte[] logo(Letter letter) {
        String hash = letter.letterhead().logo();
        try {
            return hash.isEmpty() ? new byte[0] : Files.readAllBytes(documentFiles.path(hash));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Map<String, String> values(Organisation organisation, LoadedRecord loaded) {
        RecordMetadata metadata = loaded.record().metadata();
        RecordFacts facts = loaded.facts();
        Optional<StoredCase> onCase = caseKnownToEveryReader(loaded);
        Party responsible = facts.responsible();
        Optional<User> caseWorker = responsible.isUser() ? organisation.user(responsible.key()) : Optional.empty();
        return Map.of(
                "case.number", onCase.map(StoredCase::number).orElse(""),
                "case.title", onCase.map(found -> found.details().title()).orElse(""),
                "record.number", Long.toString(loaded.id()),
                "record.title", metadata.title(),
                "date",
                        Messages.format(
                                "format.longDate", Objects.requireNonNullElseGet(metadata.date(), clock::today)),
                "caseWorker.name", organisation.name(responsible),
                "caseWorker.email", caseWorker.map(User::email).orElse(""),
                "unit.name", organisation.name(Party.unit(facts.unit())),
                "authority.name", organisation.name(Party.unit(facts.authority())));
    }

    /** A record that does not inherit its case's restriction has readers who must not learn of the case. */
    private static Optional<StoredCase> caseKnownToEveryReader(LoadedRecord loaded) {
        return Optional.ofNullable(loaded.onCase())
                .filter(found -> loaded.record().access().inherits()
                        || !found.facts().restriction().applies());
    }
}
