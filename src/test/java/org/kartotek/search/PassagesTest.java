package org.kartotek.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.kartotek.accessindex.LogPosition;
import org.kartotek.records.filetext.FileSection;
import org.kartotek.search.lucene.LuceneStore;
import org.kartotek.search.lucene.PassageFinder;
import org.kartotek.search.lucene.Scope;
import org.kartotek.search.words.Lookup;
import org.kartotek.search.words.Match;
import org.kartotek.search.words.SearchQuery;
import org.kartotek.search.words.WantedWords;

/** Cutting a text into passages changes neither what is found nor the snippet. */
class PassagesTest {

    private static final int WORDS = 6_000;
    private static final String LONG_TEXT = IntStream.range(0, WORDS)
            .mapToObj(number -> "Ærø" + number + (number % 7 == 0 ? ".\n" : " "))
            .collect(Collectors.joining());

    private final LuceneStore index = new LuceneStore(new ByteBuffersDirectory(), WordIndex.FORMAT);

    PassagesTest() throws IOException {}

    @AfterEach
    void close() throws IOException {
        index.close();
    }

    @Test
    void aSnippetComesFromOnePassageAndIsThatOfTheWholeText() throws IOException {
        put(1, 7, "plan.txt", LONG_TEXT);
        put(2, 8, "other.txt", "Another record's file");

        for (int number = 0; number < WORDS; number += number < 500 ? 1 : 97) {
            WantedWords wanted = new WantedWords(exact("ærø" + number).lookups());
            String passage = passages("ærø" + number, 7).get(7L);

            assertThat(passage).hasSizeLessThan(2_500);
            assertThat(Snippet.of(passage, wanted)).isPresent().isEqualTo(Snippet.of(LONG_TEXT, wanted));
        }
        assertThat(passages("ærø599*", 7).get(7L)).contains("Ærø599 ");
        assertThat(passages("another", 7)).isEmpty();
    }

    @Test
    void aPhraseRunsAcrossPassagesButNotFromTheNameIntoTheText() throws IOException {
        put(1, 7, "plan.txt", LONG_TEXT);

        for (int number = 0; number < 700; number++) {
            assertThat(found("\"ærø%d ærø%d\"".formatted(number, number + 1))).containsExactly(7);
        }
        assertThat(found("\"plan txt\"")).containsExactly(7);
        assertThat(found("\"txt ærø0\"")).isEmpty();
        assertThat(found("ENDOFTEXT")).isEmpty();
    }

    @Test
    void aTextWithoutSpacesIsCutBetweenWords() throws IOException {
        put(1, 7, "list.csv", "harbour,".repeat(1_000) + "quay");
        put(2, 8, "letter.txt", "日本".repeat(4_000) + "港");

        assertThat(passages("quay", 7).get(7L)).hasSizeLessThan(2_500).endsWith("harbour,quay");
        assertThat(passages("港", 8).get(8L)).hasSizeLessThan(2_500).endsWith("日本港");
        assertThat(found("\"" + "harbour ".repeat(100) + "quay\"")).containsExactly(7);
    }

    @Test
    void theOldestFileWithTheWordGivesThePassageUntilItIsReplacedOrRemoved() throws IOException {
        put(2, 7, "b.txt", "Second harbour");
        put(1, 7, "a.txt", LONG_TEXT + "First harbour");
        assertThat(passages("harbour", 7).get(7L)).endsWith("First harbour");

        put(1, 7, "a.txt", "Nothing");
        assertThat(passages("harbour", 7)).containsExactly(Map.entry(7L, "Second harbour"));

        index.delete(2);
        index.publish(LogPosition.START);
        assertThat(passages("harbour", 7)).isEmpty();
        assertThat(found("harbour")).isEmpty();
    }

    @Test
    void deletingARecordsDocumentsLeavesNoneOfTheirPassages() throws IOException {
        put(1, 7, "plan.txt", LONG_TEXT);
        put(2, 8, "other.txt", "Harbour");
        BitSet cancelled = new BitSet();
        cancelled.set(7);
        index.deleteAll(cancelled);

        int left = index.search(searcher -> searcher.getIndexReader().numDocs());
        assertThat(left).isOne();
        assertThat(found("harbour")).containsExactly(8);
    }

    @Test
    void aWordSplitAtALinesEndIsFoundWholeAndAsWritten() throws IOException {
        put(1, 7, "a.txt", "The environ-\nmental permit is a well-\nknown fact. Bau-\nund Zonenplan");

        for (String query : List.of("\"the environmental permit\"", "\"a well-known fact\"", "mental", "bau")) {
            assertThat(found(query)).as(query).containsExactly(7);
        }
        assertThat(found("bauund")).isEmpty();
    }

    @Test
    void theRightPageIsNamedForAPhraseAndForAPartOfAWord() throws IOException {
        put(
                1,
                7,
                "a.pdf",
                FileSection.write(List.of(
                        new FileSection("", 1, "Held 04.03.2026 at the old"),
                        new FileSection("", 2, "harbour"),
                        new FileSection("", 5, "Moved to 03.04.2026 by byggetilladelse"))));

        assertThat(found("\"old harbour\"")).containsExactly(7);
        for (String query : List.of("03.04.2026", "03.0*", "tilladelse")) {
            Set<Lookup> lookups =
                    SearchQuery.parse(query, Optional.of(Match.BROAD)).lookups();
            String place = index.search(
                            searcher -> PassageFinder.firstWithWord(searcher, List.of(7L), lookups, Scope.ALL))
                    .get(7L)
                    .place();
            assertThat(Snippet.FilePlace.read(place).describe()).as(query).isEqualTo("a.pdf, page 5");
        }
    }

    private void put(long file, long record, String name, String text) throws IOException {
        index.put(LuceneDocuments.ofFile(file, record, "", name, text));
        index.publish(LogPosition.START);
    }

    private Map<Long, String> passages(String query, long record) throws IOException {
        return index
                .search(searcher -> PassageFinder.firstWithWord(
                        searcher, List.of(record), exact(query).lookups(), Scope.ALL))
                .entrySet()
                .stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, found -> found.getValue().text()));
    }

    private List<Integer> found(String query) {
        return Searching.found(index, exact(query));
    }

    private static SearchQuery exact(String query) {
        return SearchQuery.parse(query, Optional.empty());
    }
}
