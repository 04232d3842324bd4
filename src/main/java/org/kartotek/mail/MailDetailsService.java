package org.kartotek.mail;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.kartotek.access.Keyed;
import org.kartotek.access.Right;
import org.kartotek.audit.Reads;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Input;
import org.kartotek.mail.parsing.MailWarning;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.model.Status;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.search.CaseIndex;
import org.kartotek.store.Sql;

/** Tells the reader of a mail's record about its warnings, and the cases that it may belong on. */
@Stateless
public class MailDetailsService {
    public enum SuggestionReason implements Keyed {
        REPLY,
        NUMBER
    }

    public record SuggestedCase(long id, String number, String title, Status status, SuggestionReason reason) {}

    public record MailDetails(List<MailWarning> warnings, List<SuggestedCase> suggestedCases) {}

    private static final int MOST_SUGGESTIONS = 5;
    private static final int CHARACTERS_SEARCHED = 20_000;
    /** A case number may have spaces, as in "12/GE 4/56". */
    private static final int MOST_WORDS_IN_NUMBER = 3;
    /** Any amount or house number would name a case with a shorter number. */
    private static final int SHORTEST_NUMBER = 4;

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private AccessGuard guard;

    @Inject
    private RecordRepository repository;

    @Inject
    private CaseIndex caseIndex;

    @Inject
    private Sql sql;

    /** Only cases that the caller can open are suggested, and only mails that they can read lead to one. */
    @Reads
    public MailDetails get(Caller caller, RecordId id) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, id, Right.READ);
        Optional<StoredMail> mail = Optional.ofNullable(entities.find(StoredMail.class, loaded.id()));
        Map<Long, SuggestedCase> suggested = new LinkedHashMap<>();
        if (mail.isPresent() && loaded.caseSeenBy(viewer.person()).isEmpty()) {
            casesOfParents(viewer, mail.get())
                    .forEach(found -> suggested.putIfAbsent(found.id(), suggestion(found, SuggestionReason.REPLY)));
            namedCases(viewer, loaded)
                    .forEach(found -> suggested.putIfAbsent(found.id(), suggestion(found, SuggestionReason.NUMBER)));
        }
        return new MailDetails(
                mail.map(StoredMail::warnings).orElse(List.of()),
                suggested.values().stream().limit(MOST_SUGGESTIONS).toList());
    }

    private Stream<StoredCase> casesOfParents(Viewer viewer, StoredMail mail) {
        List<Long> parents = new ArrayList<>();
        for (String key : mail.parentKeys()) {
            sql.forEachRow(
                    "SELECT record_id FROM record_mail WHERE message_key = ? ORDER BY record_id",
                    List.of(key),
                    row -> parents.add(row.getLong(1)));
        }
        return parents.stream()
                .flatMap(parent -> guard.findReadable(viewer, RecordId.of(parent)).stream())
                .flatMap(parent -> parent.caseSeenBy(viewer.person()).stream());
    }

    /** Those in the subject come first. */
    private Stream<StoredCase> namedCases(Viewer viewer, LoadedRecord loaded) {
        return Stream.of(
                        loaded.record().metadata().title(),
                        repository.body(loaded.id()).text())
                .flatMap(text ->
                        caseIndex.withAnyNumber(possibleNumbers(text)).stream().boxed())
                .flatMap(caseId -> guard.findVisibleCase(viewer, CaseId.of(caseId)).stream())
                .limit(2L * MOST_SUGGESTIONS);
    }

    private static Set<String> possibleNumbers(String text) {
        List<String> words = List.of(Input.shortened(text, CHARACTERS_SEARCHED).split("[\\s\\p{Z}:#()\\[\\]]+"));
        Set<String> numbers = new HashSet<>();
        for (int start = 0; start < words.size(); start++) {
            for (int end = start + 1; end <= Math.min(words.size(), start + MOST_WORDS_IN_NUMBER); end++) {
                String number = String.join(" ", words.subList(start, end));
                if (number.length() <= Limits.NUMBER && number.chars().anyMatch(Character::isDigit)) {
                    numbers.add(number.replaceAll("^\\p{P}+|\\p{P}+$", ""));
                }
            }
        }
        numbers.removeIf(number -> number.length() < SHORTEST_NUMBER);
        return numbers;
    }

    private static SuggestedCase suggestion(StoredCase found, SuggestionReason reason) {
        return new SuggestedCase(
                found.id(),
                found.number(),
                found.details().title(),
                found.details().status(),
                reason);
    }
}
