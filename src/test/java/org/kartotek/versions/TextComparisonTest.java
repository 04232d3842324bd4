package org.kartotek.versions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.kartotek.access.Worlds;

class TextComparisonTest {

    @Test
    void aDecimalNumberIsOneWord() {
        assertThat(marked("At most 1.8 m.", "At most 1.5 m.")).isEqualTo("At most [-1.8][+1.5] m.");
    }

    private static String marked(String before, String after) {
        return TextComparison.of(before, after).stream()
                .map(piece -> switch (piece.mark()) {
                    case SAME -> piece.text();
                    case REMOVED -> "[-" + piece.text() + "]";
                    case ADDED -> "[+" + piece.text() + "]";
                })
                .collect(Collectors.joining());
    }

    private static String without(TextComparison.Mark mark, List<TextComparison.Piece> pieces) {
        return pieces.stream()
                .filter(piece -> piece.mark() != mark)
                .map(TextComparison.Piece::text)
                .collect(Collectors.joining());
    }

    @Test
    void onlyTheChangedWordsAreMarked() {
        assertThat(marked(
                        "Dear Lis,\nYou may build 35 metres.\nRegards",
                        "Dear Lis,\nYou may not build 42 metres.\nRegards"))
                .isEqualTo("Dear Lis,\nYou may [+not ]build [-35][+42] metres.\nRegards");
    }

    @Test
    void wordsThatChangeSideBySideAreOneChange() {
        assertThat(marked("We grant the permit.", "We refuse your application."))
                .isEqualTo("We [-grant the permit][+refuse your application].");
    }

    @Test
    void oneWordIsFoundInAVeryLongText() {
        String half = "The quay is long and old.\n".repeat(15_000);

        assertThat(marked(half + "red\n" + half, half + "blue\n" + half).replace(half, "…"))
                .isEqualTo("…[-red][+blue]\n…");
    }

    @Test
    void longTextsWithNothingInCommonAreMarkedAsReplaced() {
        assertThat(TextComparison.of("a ".repeat(400_000) + "a", "b,".repeat(400_000)))
                .map(TextComparison.Piece::mark)
                .containsExactly(TextComparison.Mark.REMOVED, TextComparison.Mark.ADDED);
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of("quay", "æble", "😀", " ", "  ", "\n", ".", "7")
                .list()
                .ofMaxSize(25)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = Worlds.SEED)
    void thePiecesGiveBothTextsBack(@ForAll("texts") String before, @ForAll("texts") String after) {
        List<TextComparison.Piece> pieces = TextComparison.of(before, after);

        assertThat(without(TextComparison.Mark.ADDED, pieces)).isEqualTo(before);
        assertThat(without(TextComparison.Mark.REMOVED, pieces)).isEqualTo(after);
    }
}
