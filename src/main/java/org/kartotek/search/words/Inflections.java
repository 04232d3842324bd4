package org.kartotek.search.words;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Lists the forms that a word may have in Danish, English, German, Norwegian, Swedish or French. Most are no words, and
 * so find nothing. Lucene's stemmers are not used: they also cut endings that make another word, so that "regieren"
 * finds "Regie".
 */
final class Inflections {
    /** Sets of endings, without accents, that can take each other's place. A dash stands for no ending. */
    private static final List<List<String>> ENDINGS = Stream.of(
                    // Danish and Norwegian
                    "- s e es en ens et ets er ers ene enes erne ernes",
                    "e er ede et es te ende",
                    "e a en ar ane",
                    "el len ler lerne",
                    "um et er erne",
                    // Swedish
                    "- s en ens et ets ar ars arna arnas er erna ernas",
                    "a as an ans or ors orna ornas",
                    "a ar ade at as",
                    "e et en ena",
                    // German
                    "- e en em er ern es s",
                    "en t te ten",
                    "in innen",
                    "nis nisse nissen nisses",
                    "um ums en",
                    // English
                    "- s es ed ing",
                    "e es ed ing",
                    "y ies ied ying",
                    // French
                    "- s e es",
                    "al ale ales aux",
                    "ail aux",
                    "au aux",
                    "if ifs ive ives",
                    "er e es ee ees ez ons ait aient")
            .map(set -> List.of(set.replace("-", "").split(" ", -1)))
            .toList();

    private Inflections() {}

    /** The word must be folded. No form keeps fewer of its letters than {@code shortestStem}. */
    static Set<String> of(String word, int shortestStem) {
        Set<String> forms = new HashSet<>();
        for (List<String> set : ENDINGS) {
            for (String ending : set) {
                if (word.endsWith(ending) && word.length() - ending.length() >= shortestStem) {
                    String stem = word.substring(0, word.length() - ending.length());
                    set.forEach(other -> forms.add(stem + other));
                    if (!ending.isEmpty() && set.contains("") && stem.length() > shortestStem && endsDoubled(stem)) {
                        forms.add(stem.substring(0, stem.length() - 1));
                    }
                }
            }
        }
        return forms;
    }

    /** As "permitted" and "medlemmer" do before their endings. German has many words that end in ss, ll or nn. */
    private static boolean endsDoubled(String stem) {
        char last = stem.charAt(stem.length() - 1);
        return "bdgkmpt".indexOf(last) >= 0 && stem.charAt(stem.length() - 2) == last;
    }
}
