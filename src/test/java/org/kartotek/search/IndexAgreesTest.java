package org.kartotek.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Worlds;
import org.kartotek.common.Page;
import org.kartotek.common.Paging;
import org.kartotek.records.Catalogue;
import org.kartotek.records.Metadata;
import org.kartotek.records.RecordType;
import org.kartotek.records.Status;

/** Law 6, for the index alone: its filter finds exactly what the single decision allows. */
class IndexAgreesTest {
    @Provide
    Arbitrary<List<Person>> people() {
        return Worlds.people().list().ofSize(25);
    }

    @Provide
    Arbitrary<List<RecordFacts>> records() {
        return Worlds.records().list().ofMinSize(1).ofMaxSize(80);
    }

    @Property(seed = Worlds.SEED, tries = 150)
    void aListHoldsExactlyTheReadableRecords(
            @ForAll("records") List<RecordFacts> records,
            @ForAll("people") List<Person> people,
            @ForAll Order.Column column,
            @ForAll boolean descending)
            throws IOException {
        try (IndexStore index = new IndexStore(new ByteBuffersDirectory())) {
            for (int id = 1; id <= records.size(); id++) {
                LocalDate date = id % 3 == 0 ? null : LocalDate.of(2026, 1, 1 + id % 4);
                Metadata metadata = new Metadata("Title " + id % 5, RecordType.INTERNAL, Status.OPEN, date, date, "");
                index.put(Documents.of(
                        new Catalogue.RecordEntry(id, metadata, records.get(id - 1), null, "", List.of())));
            }
            index.reach(new IndexStore.Position(1, ""));
            for (Person person : people) {
                List<Long> readable = LongStream.rangeClosed(1, records.size())
                        .filter(id -> RecordRules.decide(person, records.get((int) id - 1))
                                .canRead())
                        .boxed()
                        .toList();
                assertThat(allPages(index, person, new Order(column, descending), readable.size()))
                        .containsExactlyInAnyOrderElementsOf(readable);
            }
        }
    }

    private static List<Long> allPages(IndexStore index, Person person, Order order, long total) throws IOException {
        List<Long> found = new ArrayList<>();
        String cursor = null;
        do {
            Paging paging = new Paging(7, 0, cursor);
            Page<Long> page =
                    index.search(searcher -> Hits.find(searcher, AccessFilter.readableRecords(person), order, paging));
            assertThat(page.total()).isEqualTo(total);
            found.addAll(page.items());
            cursor = page.next();
        } while (cursor != null);
        return found;
    }
}
