package org.kartotek.contacts;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.accessindex.IndexMismatch;
import org.kartotek.audit.Reads;
import org.kartotek.cases.CaseView;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.Viewer;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.correspondents.CorrespondentRole;
import org.kartotek.records.correspondents.NewCorrespondent;
import org.kartotek.search.CaseFinder;
import org.kartotek.search.ResultVerifier;
import org.kartotek.search.lucene.IndexFields;

/** The caller's contacts. The index finds and counts, and the access rules then check each record and case that is shown from. */
@Stateless
public class ContactService {

    /** A contact, with each way in which it is written on its newest records and cases. */
    public record WholeContact(Contact contact, List<Correspondent> spellings) {}

    private static final int MOST_DUPLICATES = 5;
    private static final int HOLDERS_FOR_SPELLINGS = 100;

    @Inject
    private AccessGuard guard;

    @Inject
    private AccessIndex accessIndex;

    @Inject
    private CaseFinder caseFinder;

    @Inject
    private ContactIndex index;

    @Inject
    private ResultVerifier verifier;

    private record Reach(Viewer viewer, BitSet records, ReadableHolders holders) {}

    /** Those of whom a word begins with each typed word. The cursor is a place in this list. */
    @Reads
    public Page<Contact> list(Caller caller, @Nullable String typed, Paging paging) {
        Reach reach = reach(caller);
        Query query = ContactDocuments.beginningWith(Input.optional("q", typed, Limits.QUERY));
        String position = paging.position();
        long skipped =
                paging.offset() + (position == null ? 0 : Input.id(position).orElseThrow(Paging::badCursor));
        long end = skipped + paging.limit();
        ContactIndex.Found found = index.find(query, reach.holders, (int) Math.min(Integer.MAX_VALUE, end));
        List<Contact> contacts =
                contacts(reach, found.first().stream().skip(skipped).toList());
        return new Page<>(found.total(), contacts, end < found.total() ? Paging.cursor(Long.toString(end)) : null);
    }

    /** Someone who is only on what the caller cannot read is absent. */
    @Reads
    public Optional<WholeContact> find(Caller caller, String key) {
        Reach reach = reach(caller);
        for (String meant : Correspondent.keysMeantBy(key)) {
            int[] holders = index.holders(meant, reach.holders);
            List<Integer> newest = IntStream.of(holders)
                    .boxed()
                    .sorted(Comparator.comparing(ContactDocuments::isCase)
                            .thenComparing(Comparator.naturalOrder())
                            .reversed())
                    .limit(HOLDERS_FOR_SPELLINGS)
                    .toList();
            Map<Integer, List<Correspondent>> byHolder = verifiedCorrespondents(reach, newest);
            List<Correspondent> spellings = newest.stream()
                    .flatMap(holder -> Objects.requireNonNull(byHolder.get(holder)).stream())
                    .filter(one -> one.key().equals(meant))
                    .map(one -> one.as(CorrespondentRole.PARTY))
                    .distinct()
                    .toList();
            if (!spellings.isEmpty()) {
                return Optional.of(new WholeContact(counted(fullest(spellings), holders), spellings));
            }
        }
        return Optional.empty();
    }

    @Reads
    public WholeContact get(Caller caller, String key) {
        return find(caller, key).orElseThrow(() -> Refusal.notFound("contact"));
    }

    /** Other contacts with the same name or e-mail address, if this correspondent would be a new contact. */
    @Reads
    public List<Contact> findDuplicates(Caller caller, NewCorrespondent given) {
        Reach reach = reach(caller);
        Correspondent wanted = given.check(List.of(CorrespondentRole.values()));
        if (index.holders(wanted.key(), reach.holders).length > 0) {
            return List.of();
        }
        Query alike = new BooleanQuery.Builder()
                .add(
                        IndexFields.termQuery(ContactDocuments.SAME_NAME, ContactDocuments.comparable(wanted.name())),
                        BooleanClause.Occur.SHOULD)
                .add(
                        IndexFields.termQuery(ContactDocuments.SAME_EMAIL, ContactDocuments.comparable(wanted.email())),
                        BooleanClause.Occur.SHOULD)
                .build();
        return contacts(reach, index.find(alike, reach.holders, MOST_DUPLICATES).first());
    }

    private Reach reach(Caller caller) {
        Viewer viewer = guard.viewer(caller);
        BitSet records = accessIndex.now().readable(viewer.person());
        return new Reach(viewer, records, new ReadableHolders(records, () -> caseFinder.openable(viewer, records)));
    }

    private List<Contact> contacts(Reach reach, List<ContactIndex.Hit> hits) {
        Map<Integer, List<Correspondent>> byHolder = verifiedCorrespondents(
                reach, hits.stream().map(ContactIndex.Hit::holder).distinct().toList());
        List<Correspondent> found = hits.stream()
                .map(hit -> Objects.requireNonNull(byHolder.get(hit.holder())).stream()
                        .filter(one -> ContactDocuments.number(one.key()) == hit.contact())
                        .findFirst()
                        .orElseThrow(IndexMismatch::new))
                .toList();
        List<int[]> holders =
                index.holders(found.stream().map(Correspondent::key).toList(), reach.holders);
        return IntStream.range(0, found.size())
                .mapToObj(at -> counted(found.get(at), holders.get(at)))
                .toList();
    }

    private Map<Integer, List<Correspondent>> verifiedCorrespondents(Reach reach, List<Integer> holders) {
        Map<Boolean, List<Long>> idsByKind = holders.stream()
                .collect(Collectors.partitioningBy(
                        ContactDocuments::isCase,
                        Collectors.mapping(holder -> (long) ContactDocuments.idOf(holder), Collectors.toList())));
        List<Long> caseIds = idsByKind.getOrDefault(true, List.of());
        List<Long> oneOfEach = caseIds.stream()
                .flatMap(id -> IntStream.of(accessIndex.now().onCase(id, reach.records))
                        .limit(1)
                        .mapToObj(record -> (long) record))
                .toList();
        Map<Integer, List<Correspondent>> byHolder = new HashMap<>();
        for (RecordSummary record : verifier.verifyRecords(reach.viewer, idsByKind.getOrDefault(false, List.of()))) {
            byHolder.put(
                    Math.toIntExact(ContactDocuments.ofRecord(record.id())),
                    record.metadata().correspondents());
        }
        for (CaseView view : verifier.verifyCases(reach.viewer, caseIds, oneOfEach)) {
            byHolder.put(Math.toIntExact(ContactDocuments.ofCase(view.id())), view.correspondents());
        }
        return byHolder;
    }

    private static Contact counted(Correspondent details, int[] holders) {
        long cases = IntStream.of(holders).filter(ContactDocuments::isCase).count();
        return new Contact(details, holders.length - cases, cases);
    }

    /** The first spelling, with the addresses that it lacks from the others. They all have one key, so that stays the same. */
    private static Correspondent fullest(List<Correspondent> spellings) {
        Correspondent first = spellings.getFirst();
        return new Correspondent(
                first.role(),
                first.name(),
                firstKnown(spellings, Correspondent::email),
                firstKnown(spellings, Correspondent::address),
                first.identifier());
    }

    private static String firstKnown(List<Correspondent> spellings, Function<Correspondent, String> part) {
        return spellings.stream()
                .map(part)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }
}
