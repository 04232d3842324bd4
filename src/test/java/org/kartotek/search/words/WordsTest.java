package org.kartotek.search.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WordsTest {

    @Test
    void aWordIsARunOfLettersDigitsAndMarksOrOneSign() {
        List<String> found = new ArrayList<>();
        for (Words word = new Words("-- Blåbær, cafe\u0301 3½km²; 東京へgo𠮷x カナ_end\u00ADing", 1); word.next(); ) {
            found.add(word.text());
        }

        assertThat(found)
                .containsExactly(
                        "Blåbær", "cafe\u0301", "3½km²", "東", "京", "へ", "go", "𠮷", "x", "カ", "ナ", "end\u00ADing");
    }
}
