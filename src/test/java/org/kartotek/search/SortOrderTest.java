package org.kartotek.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.kartotek.access.Level;
import org.kartotek.access.Worlds;
import org.kartotek.accessindex.LogPosition;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.records.model.RecordType;
import org.kartotek.records.model.Status;
import org.kartotek.search.lucene.LuceneStore;

/** Pages follow each other without gap or repeat, across segments and past rows that have been replaced. */
class SortOrderTest {
    private static final int RECORDS = 60;
    private static final int LEVELS = Level.values().length;

    @Property(seed = Worlds.SEED, tries = 60)
    void cursorsAndOffsetsWalkTheListInOrder(
            @ForAll SortOrder.Column column, @ForAll boolean reversed, @ForAll long seed) throws IOException {
        boolean descending = reversed || column == SortOrder.Column.RELEVANCE;
        Random random = new Random(seed);
        Map<Long, IndexSource.RecordEntry> records = new HashMap<>();
        BitSet wanted = new BitSet();
        try (LuceneStore index = new LuceneStore(new ByteBuffersDirectory(), WordIndex.FORMAT)) {
            for (int write = 1; write <= 2 * RECORDS; write++) {
                IndexSource.RecordEntry record = record(random.nextInt(1, RECORDS), random);
                records.put(record.id(), record);
                wanted.set((int) record.id(), random.nextInt(4) > 0);
                index.put(LuceneDocuments.of(record));
                if (write % 20 == 0) {
                    index.publish(new LogPosition(write, ""));
                }
            }
            Comparator<String> keys = descending ? Comparator.reverseOrder() : Comparator.naturalOrder();
            List<Long> expected = wanted.stream()
                    .mapToObj(id -> (long) id)
                    .sorted(Comparator.comparing((Long id) -> key(records.get(id), column), Comparator.nullsLast(keys))
                            .thenComparing(id -> descending ? -id : id))
                    .toList();
            SortOrder order = new SortOrder(column, descending);
            String cursor = null;
            for (int offset = 0; offset < expected.size(); offset += 7) {
                Page<Long> page = page(index, wanted, order, new Paging(7, 0, cursor));
                assertThat(page.total()).isEqualTo(expected.size());
                assertThat(page.items())
                        .isEqualTo(expected.subList(offset, Math.min(offset + 7, expected.size())))
                        .isEqualTo(page(index, wanted, order, new Paging(7, offset, null))
                                .items());
                cursor = page.next();
            }
            assertThat(cursor).isNull();
        }
    }

    private static Page<Long> page(LuceneStore index, BitSet wanted, SortOrder order, Paging paging)
            throws IOException {
        if (order.column() == SortOrder.Column.LEVEL || order.column() == SortOrder.Column.RELEVANCE) {
            List<BitSet> levels = Stream.generate(BitSet::new).limit(LEVELS).toList();
            IntStream.range(1, RECORDS).forEach(id -> levels.get(id % LEVELS).set(id));
            List<Supplier<BitSet>> bestFirst = levels.reversed().stream()
                    .limit(LEVELS - 1)
                    .<Supplier<BitSet>>map(ids -> () -> ids)
                    .toList();
            return order.column() == SortOrder.Column.LEVEL
                    ? order.pageByGroup(wanted, levels, paging)
                    : order.pageByRank(wanted, bestFirst, paging);
        }
        return order.column() == SortOrder.Column.NUMBER
                ? order.pageById(wanted, paging)
                : index.search(searcher -> IdSorter.sorted(searcher, wanted, order, paging));
    }

    private static IndexSource.RecordEntry record(long id, Random random) {
        LocalDate date = random.nextInt(3) == 0 ? null : LocalDate.of(2026, 1, random.nextInt(1, 29));
        return new IndexSource.RecordEntry(
                id,
                RecordMetadata.of(
                        "title " + (char) random.nextInt('a', 'z'),
                        RecordType.INTERNAL,
                        Status.values()[random.nextInt(2)],
                        date,
                        date),
                "");
    }

    private static String key(IndexSource.RecordEntry record, SortOrder.Column column) {
        RecordMetadata metadata = record.metadata();
        return switch (column) {
            case NUMBER -> "";
            case TITLE -> metadata.title();
            case DATE, DEADLINE -> Objects.toString(metadata.date(), null);
            case STATUS -> Integer.toString(metadata.status().ordinal());
            case LEVEL, RELEVANCE -> Long.toString(record.id() % LEVELS);
        };
    }
}
