package org.kartotek.identity.strength;

import com.nulabinc.zxcvbn.Pattern;
import com.nulabinc.zxcvbn.StandardDictionaries;
import com.nulabinc.zxcvbn.StandardKeyboards;
import com.nulabinc.zxcvbn.Zxcvbn;
import com.nulabinc.zxcvbn.ZxcvbnBuilder;
import com.nulabinc.zxcvbn.matchers.Dictionary;
import com.nulabinc.zxcvbn.matchers.Match;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.kartotek.common.Refusal;

/** Estimates by zxcvbn how soon a password would be guessed, with Danish words and the user's own names added. */
public final class PasswordStrength {
    private static final double FEWEST_GUESSES = 1e8;

    /** The estimate's time grows steeply with the length, so only the beginning of a long password is judged. */
    private static final int JUDGED_LENGTH = 32;

    /** So many digits and signs around a single word, as in Sommer2026!, do not save it. */
    private static final int USUAL_ADDITION = 6;

    private static final Zxcvbn ESTIMATOR = load();

    private PasswordStrength() {}

    /** The names are those that anyone would try for this user, such as their own. */
    public static void require(String field, String password, String... names) {
        if (isGuessable(password, names)) {
            throw Refusal.invalid(field, "guessable_password");
        }
    }

    static boolean isGuessable(String password, String... names) {
        String composed = Normalizer.normalize(password, Normalizer.Form.NFKC);
        String judged = withFewerLookalikes(composed.substring(0, Math.min(composed.length(), JUDGED_LENGTH)));
        List<String> ownWords = ownWords(names);
        if (ESTIMATOR.measure(judged, ownWords).getGuesses() < FEWEST_GUESSES) {
            return true;
        }
        String word = judged.replaceAll("^\\P{L}+|\\P{L}+$", "");
        if (word.isEmpty() || composed.length() - word.length() > USUAL_ADDITION) {
            return false;
        }
        List<Match> parts = ESTIMATOR.measure(word, ownWords).getSequence();
        return parts.size() == 1 && parts.getFirst().pattern != Pattern.Bruteforce;
    }

    /** zxcvbn tries every way of reading signs as letters. These four seldom stand for one, and would multiply its time. */
    private static String withFewerLookalikes(String password) {
        return password.replace('{', '}').replace('[', ']').replace('<', '>').replace('|', '\\');
    }

    /** Each name as it is, its parts, and its parts joined, also without the middle ones. */
    private static List<String> ownWords(String... names) {
        List<String> words = new ArrayList<>();
        for (String name : names) {
            String lower = name.toLowerCase(Locale.ROOT);
            List<String> parts = Stream.of(lower.split("\\P{L}+"))
                    .filter(part -> !part.isEmpty())
                    .toList();
            words.add(lower);
            words.addAll(parts);
            if (parts.size() > 1) {
                for (String between : List.of("", " ", ".", "-", "_")) {
                    words.add(String.join(between, parts));
                    words.add(parts.getFirst() + between + parts.getLast());
                    words.add(parts.getLast() + between + parts.getFirst());
                }
            }
        }
        return withPlainSpellings(words.stream());
    }

    private static List<String> withPlainSpellings(Stream<String> words) {
        return words.filter(word -> !word.isEmpty())
                .flatMap(word -> Stream.of(
                        word,
                        word.replace("æ", "ae").replace("ø", "oe").replace("å", "aa"),
                        word.replace("æ", "a").replace("ø", "o").replace("å", "a")))
                .distinct()
                .toList();
    }

    private static Zxcvbn load() {
        try (InputStream file =
                Objects.requireNonNull(PasswordStrength.class.getResourceAsStream("danish-words.txt"))) {
            Stream<String> danish = new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .flatMap(line -> Stream.of(line.split(" ")));
            return new ZxcvbnBuilder()
                    .dictionaries(StandardDictionaries.loadAllDictionaries())
                    .dictionary(new Dictionary("danish", withPlainSpellings(danish)))
                    .keyboards(StandardKeyboards.loadAllKeyboards())
                    .build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
