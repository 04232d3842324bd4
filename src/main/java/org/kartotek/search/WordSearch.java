package org.kartotek.search;

import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.kartotek.records.RecordSummary;
import org.kartotek.search.lucene.HitMapper;
import org.kartotek.search.lucene.PassageFinder;
import org.kartotek.search.lucene.Scope;
import org.kartotek.search.words.Condition;
import org.kartotek.search.words.Lookup;
import org.kartotek.search.words.SearchQuery;
import org.kartotek.search.words.WantedWords;

/** One user's search for words in some indexes. It finds, ranks and quotes, and does not decide access to records. */
final class WordSearch {
    /** An index, where to look in it, and how a snippet says that it is from there. */
    record Source(WordIndex index, Scope scope, BiFunction<Snippet, String, Snippet> withPlace) {
        static Source of(WordIndex index) {
            return new Source(index, Scope.ALL, (snippet, place) -> snippet);
        }
    }

    private final SearchQuery query;
    private final List<Source> sources;

    /** The first source has the titles. */
    WordSearch(SearchQuery query, List<Source> sources) {
        this.query = query;
        this.sources = sources;
    }

    /** Removes the ids that do not match. */
    void narrow(BitSet ids) {
        query.narrow(ids, this::anywhere);
    }

    /**
     * The tests that rank a match, best first: the title before the text, a whole word before a part, and a phrase
     * before scattered words. Each asks only what a record holds, so no other record has a bearing on its rank.
     */
    List<Supplier<BitSet>> ranks() {
        Condition whole = Condition.all(query.whole());
        Condition phrase = query.phrase().orElseGet(() -> Condition.all(List.of()));
        Supplier<BitSet> partlyInTitle =
                query.wanted().size() > 1 ? once(Condition.any(query.wanted()), this::inTitle) : BitSet::new;
        Supplier<BitSet> phraseAnywhere = once(phrase, this::anywhere);
        Supplier<BitSet> wholeAnywhere = once(whole, this::anywhere);
        return List.of(
                once(phrase, this::inTitle),
                once(whole, this::inTitle),
                once(Condition.all(query.wanted()), this::inTitle),
                both(partlyInTitle, phraseAnywhere),
                both(partlyInTitle, wholeAnywhere),
                partlyInTitle,
                phraseAnywhere,
                wholeAnywhere);
    }

    /** For each record, a passage with one of the words: from the first source that has one, or else its fields. */
    Map<Long, Snippet> snippets(List<RecordSummary> records) {
        Set<Lookup> lookups = query.lookups();
        WantedWords wanted = new WantedWords(lookups);
        Map<Long, Snippet> snippets = new HashMap<>();
        for (Source source : sources) {
            List<Long> left = records.stream()
                    .map(RecordSummary::id)
                    .filter(id -> !snippets.containsKey(id))
                    .toList();
            source.index()
                    .search(searcher -> PassageFinder.firstWithWord(searcher, left, lookups, source.scope()))
                    .forEach((id, passage) -> Snippet.of(passage.text(), wanted)
                            .ifPresent(
                                    found -> snippets.put(id, source.withPlace().apply(found, passage.place()))));
        }
        records.forEach(record -> snippets.computeIfAbsent(record.id(), id -> Snippet.of(record.metadata(), wanted)));
        return snippets;
    }

    private BitSet anywhere(Set<Lookup> lookups) {
        HitMapper hits = new HitMapper();
        sources.forEach(source -> source.index().search(searcher -> hits.add(searcher, lookups, source.scope())));
        return hits.ids();
    }

    private BitSet inTitle(Set<Lookup> lookups) {
        return sources.getFirst()
                .index()
                .search(searcher ->
                        new HitMapper().add(searcher, lookups, Scope.TITLES).ids());
    }

    private static Supplier<BitSet> once(Condition condition, Condition.Finder finder) {
        IdentityHashMap<Condition, BitSet> found = new IdentityHashMap<>(1);
        return () -> found.computeIfAbsent(condition, asked -> asked.find(finder));
    }

    private static Supplier<BitSet> both(Supplier<BitSet> first, Supplier<BitSet> second) {
        return () -> {
            BitSet ids = (BitSet) first.get().clone();
            if (!ids.isEmpty()) {
                ids.and(second.get());
            }
            return ids;
        };
    }
}
