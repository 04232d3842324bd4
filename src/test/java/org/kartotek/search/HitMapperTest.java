package org.kartotek.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.kartotek.access.Worlds;
import org.kartotek.accessindex.LogPosition;
import org.kartotek.search.lucene.HitMapper;
import org.kartotek.search.lucene.LuceneStore;
import org.kartotek.search.lucene.Scope;
import org.kartotek.search.words.Lookup;
import org.kartotek.search.words.SearchQuery;

class HitMapperTest {

    /** Ids rise with gaps and jumps, a record may have several files, and some files are replaced. */
    @Property(seed = Worlds.SEED, tries = 10)
    void aWordFindsExactlyTheRecordsThatHoldIt(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Map<Integer, Integer> recordOfFile = new HashMap<>();
        Map<Integer, String> wordOfFile = new HashMap<>();
        try (LuceneStore index = new LuceneStore(new ByteBuffersDirectory(), WordIndex.FORMAT)) {
            int record = 1;
            for (int write = 1; write <= 1_500; write++) {
                int file = random.nextInt(30) == 0 ? random.nextInt(write) : write;
                record = random.nextInt(100) == 0 ? random.nextInt(1, 5_000) : record + random.nextInt(20) / 6;
                String word = random.nextInt(100) == 0 ? "rare" : random.nextBoolean() ? "common" : "usual";
                recordOfFile.put(file, record);
                wordOfFile.put(file, word);
                index.put(LuceneDocuments.ofFile(file, record, "", word, "x ".repeat(write % 400 == 7 ? 9_000 : 1)));
                if (write % 500 == 0) {
                    index.publish(LogPosition.START);
                }
            }
            for (String word : List.of("rare", "common")) {
                BitSet expected = new BitSet();
                recordOfFile.forEach(
                        (file, id) -> expected.set(id, expected.get(id) || word.equals(wordOfFile.get(file))));
                Set<Lookup> lookups = SearchQuery.parse(word, Optional.empty()).lookups();
                BitSet found = index.search(searcher ->
                        new HitMapper().add(searcher, lookups, Scope.ALL).ids());

                assertThat(found).isEqualTo(expected);
            }
        }
    }
}
