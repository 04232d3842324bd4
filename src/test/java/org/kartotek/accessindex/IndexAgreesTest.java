package org.kartotek.accessindex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.kartotek.access.Decision;
import org.kartotek.access.Grant;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Restriction;
import org.kartotek.access.Worlds;
import org.kartotek.records.model.DatedGrant;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.storage.JobRows;

/** Laws 6 and 7, for the index alone: its filter finds exactly what the single decision allows, now and at each earlier change. */
class IndexAgreesTest {
    private static final int CHANGES = 4;

    @Provide
    Arbitrary<List<Person>> people() {
        return Worlds.people().list().ofSize(25);
    }

    /** Each record with its facts after each change. */
    @Provide
    Arbitrary<List<List<RecordFacts>>> histories() {
        return Worlds.records().list().ofSize(CHANGES).list().ofMinSize(1).ofMaxSize(40);
    }

    @Property(seed = Worlds.SEED, tries = 100)
    void theFilterGivesTheDecisionsRightAtEveryChange(
            @ForAll("histories") List<List<RecordFacts>> histories,
            @ForAll("people") List<Person> people,
            @ForAll @IntRange(min = 1, max = CHANGES) int step) {
        SpanStore store = new SpanStore();
        for (int reached = 0; reached < CHANGES; ) {
            reached = Math.min(CHANGES, reached + step);
            catchUp(store, histories, reached);
            assertAgrees(store, histories, people, reached);
        }
        for (int change = 1; change <= CHANGES; change++) {
            assertAgrees(store, histories, people, change);
        }
    }

    @Property(seed = Worlds.SEED, tries = 15)
    void aStoreThatWasSavedHalfWayThroughAnUpdateCatchesUp(
            @ForAll("histories") List<List<RecordFacts>> histories, @ForAll("people") List<Person> people)
            throws IOException {
        SpanStore store = new SpanStore();
        catchUp(store, histories, 2);
        put(store.update(3), histories);
        Path folder = Files.createTempDirectory(Path.of("target"), "spans");
        SpanFile.write(store, folder);
        for (SpanStore recovered : List.of(SpanFile.read(folder), store.withoutUnfinishedRows())) {
            catchUp(recovered, histories, CHANGES);
            IntStream.rangeClosed(1, CHANGES).forEach(change -> assertAgrees(recovered, histories, people, change));
        }
    }

    /** The last change is a long job. Half of its records were prepared, and the others are read when it takes effect. */
    @Property(seed = Worlds.SEED, tries = 30)
    void spansThatWerePreparedCountFromTheEffect(
            @ForAll("histories") List<List<RecordFacts>> histories, @ForAll("people") List<Person> people) {
        SpanStore store = new SpanStore();
        catchUp(store, histories, 1);
        PreparedSpans prepared = new PreparedSpans(store);
        put(prepared, histories, id -> true, JobRows.FUTURE);
        catchUp(store, histories, CHANGES - 1);
        assertAgrees(store, histories, people, CHANGES - 1);

        BitSet ready = new BitSet();
        IntStream.rangeClosed(1, histories.size()).filter(id -> id % 2 == 1).forEach(ready::set);
        SpanStore.Update update = store.update(CHANGES);
        prepared.putInto(update, CHANGES, ready, ready);
        put(update, histories, id -> !ready.get(id), CHANGES);
        update.finish(new LogPosition(CHANGES, ""));

        IntStream.rangeClosed(1, CHANGES).forEach(change -> assertAgrees(store, histories, people, change));
    }

    @Example
    void aSnapshotTakesOverNothingThatHasChanged() {
        Restriction toAnna = new Restriction(List.of(Party.user("anna")));
        NavigableMap<Long, Restriction> ofCase = new TreeMap<>(Map.of(1L, Restriction.NONE, 2L, toAnna));
        NavigableMap<Long, RecordAccess> states = new TreeMap<>();
        for (long change : List.of(1L, 4L)) {
            states.put(
                    change,
                    new RecordAccess(Level.ALL, Party.user("anna"), "hr", Restriction.NONE, 1L, change == 1, false));
        }
        Person carl = new Person("carl", true, false, Set.of(Party.user("carl"), Party.authority("town")));
        SpanStore store = new SpanStore();
        AccessSnapshot snapshot = new AccessSnapshot(store, 0);
        List<Boolean> reads = new ArrayList<>();
        for (int change = 1; change <= CHANGES; change++) {
            SpanStore.Update update = store.update(change);
            new SpanWriter(update).putRecord(1, "town", states);
            new SpanWriter(update).putCase(1, "town", ofCase);
            update.finish(new LogPosition(change, ""));
            snapshot = snapshot.advancedTo(change);
            reads.add(snapshot.readable(carl).get(1));
        }

        assertThat(reads).containsExactly(true, false, false, true);
    }

    @Example
    void aDamagedFileIsNotRead() throws IOException {
        SpanStore store = new SpanStore();
        catchUp(store, List.of(Collections.nCopies(CHANGES, forAll(Level.ALL))), CHANGES);
        Path folder = Files.createTempDirectory(Path.of("target"), "spans");
        SpanFile.write(store, folder);
        byte[] bytes = Files.readAllBytes(folder.resolve("spans"));
        bytes[bytes.length / 2] ^= 1;
        Files.write(folder.resolve("spans"), bytes);
        assertThatThrownBy(() -> SpanFile.read(folder)).isInstanceOf(IOException.class);
    }

    @Example
    void whatIsKeptOfALongListDoesNotOutliveAChange() {
        List<List<RecordFacts>> histories = IntStream.range(0, 9_000)
                .mapToObj(id -> IntStream.range(0, CHANGES)
                        .mapToObj(change -> forAll(id == change ? Level.INVOLVED : Level.ALL))
                        .toList())
                .toList();
        List<Person> colleague =
                List.of(new Person("carl", true, false, Set.of(Party.user("carl"), Party.authority("town"))));
        SpanStore store = new SpanStore();
        for (int change = 1; change <= CHANGES; change++) {
            catchUp(store, histories, change);
            for (int asked : List.of(change, 1, change)) {
                assertAgrees(store, histories, colleague, asked);
            }
        }
    }

    private static RecordFacts forAll(Level level) {
        return new RecordFacts("town", level, Party.user("anna"), "hr", Restriction.NONE, Restriction.NONE, List.of());
    }

    private static void assertAgrees(
            SpanStore store, List<List<RecordFacts>> histories, List<Person> people, int change) {
        AccessSnapshot records = new AccessSnapshot(store, change);
        assertPlaced(records, histories, change);
        for (Person person : people) {
            RightsByRecord rights = records.rights(List.of(person));
            BitSet readable = records.readable(person);
            for (int id = 1; id <= histories.size(); id++) {
                Decision decision = RecordRules.decide(person, facts(histories, id, change));
                assertThat(rights.of(id)).isEqualTo(decision.right());
                assertThat(readable.get(id)).isEqualTo(decision.canRead());
            }
        }
    }

    private static void assertPlaced(AccessSnapshot records, List<List<RecordFacts>> histories, int change) {
        BitSet town = having(histories, change, facts -> facts.authority().equals("town"));
        assertThat(records.ofAuthority("town")).isEqualTo(town);
        assertThat(records.casesOf("town", town)).isEqualTo(town);
        assertThat(records.countByUnit("town", town))
                .isEqualTo(town.stream()
                        .boxed()
                        .collect(Collectors.groupingBy(
                                id -> Party.unit(facts(histories, id, change).unit()), Collectors.counting())));
        assertThat(records.attributes("town").atLevel(Level.ALL))
                .isEqualTo(having(
                        histories, change, facts -> facts.authority().equals("town") && facts.level() == Level.ALL));
        assertThat(records.restricted()).isEqualTo(having(histories, change, RecordRules::isRestricted));
        Party hr = Party.unit("hr");
        assertThat(records.restrictedTo(hr))
                .isEqualTo(having(
                        histories,
                        change,
                        facts -> facts.restriction().parties().contains(hr)
                                || facts.inherited().parties().contains(hr)));
    }

    private static BitSet having(List<List<RecordFacts>> histories, int change, Predicate<RecordFacts> test) {
        BitSet ids = new BitSet();
        IntStream.rangeClosed(1, histories.size())
                .filter(id -> test.and(facts -> !facts.binned()).test(facts(histories, id, change)))
                .forEach(ids::set);
        return ids;
    }

    /** A record never leaves its authority. Every seventh is in the bin after the second change. */
    private static RecordFacts facts(List<List<RecordFacts>> histories, int id, int change) {
        RecordFacts facts = histories.get(id - 1).get(change - 1);
        return new RecordFacts(
                histories.get(id - 1).getFirst().authority(),
                facts.level(),
                facts.responsible(),
                facts.unit(),
                facts.restriction(),
                inherits(id, change) ? facts.inherited() : Restriction.NONE,
                facts.stored(),
                id % 7 == 0 && change == 2);
    }

    private static boolean inherits(int id, int change) {
        return (id + change) % 4 > 0;
    }

    private static void catchUp(SpanStore store, List<List<RecordFacts>> histories, int upTo) {
        SpanStore.Update update = store.update(upTo);
        put(update, histories);
        update.finish(new LogPosition(upTo, ""));
    }

    private static void put(SpanSink sink, List<List<RecordFacts>> histories) {
        put(sink, histories, id -> true, CHANGES);
    }

    /** Each record has a case of its own. The last change gets the number {@code last}. */
    private static void put(SpanSink sink, List<List<RecordFacts>> histories, IntPredicate ids, long last) {
        IntToLongFunction number = change -> change == CHANGES ? last : change;
        SpanWriter writer = new SpanWriter(sink);
        long share = 0;
        for (int id = 1; id <= histories.size(); id++) {
            NavigableMap<Long, RecordAccess> states = new TreeMap<>();
            NavigableMap<Long, Restriction> ofCase = new TreeMap<>();
            List<DatedGrant> grants = new ArrayList<>();
            for (int change = 1; change <= CHANGES; change++) {
                RecordFacts facts = facts(histories, id, change);
                states.put(
                        number.applyAsLong(change),
                        new RecordAccess(
                                facts.level(),
                                facts.responsible(),
                                facts.unit(),
                                facts.restriction(),
                                (long) id,
                                inherits(id, change),
                                facts.binned()));
                ofCase.put(
                        number.applyAsLong(change),
                        histories.get(id - 1).get(change - 1).inherited());
                for (Grant grant : facts.stored()) {
                    grants.add(new DatedGrant(
                            new Grant(
                                    grant.reason(),
                                    grant.party(),
                                    grant.right(),
                                    new Grant.Origin(++share, "anna", Instant.EPOCH)),
                            number.applyAsLong(change),
                            change == CHANGES ? DatedGrant.NOT_ENDED : number.applyAsLong(change + 1)));
                }
            }
            String authority = facts(histories, id, 1).authority();
            if (ids.test(id)) {
                writer.putRecord(id, authority, states);
                writer.putGrants(id, Instant.EPOCH, grants);
                writer.putCase(id, authority, ofCase);
            }
        }
    }
}
