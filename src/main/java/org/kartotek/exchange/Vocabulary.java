package org.kartotek.exchange;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.common.Folding;
import org.kartotek.common.Input;
import org.kartotek.common.Limits;
import org.kartotek.common.YamlResources;

/** The English and Danish words that files use for fields and values. */
final class Vocabulary {
    private static final JsonObject WORDS = YamlResources.read("/org/kartotek/exchange/vocabulary.yaml");
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final List<String> GUARDING = words(WORDS, "guarding");
    private static final Map<String, String> VALUES = WORDS.getJsonObject("values").keySet().stream()
            .flatMap(value -> Stream.concat(Stream.of(value), words(WORDS.getJsonObject("values"), value).stream())
                    .map(word -> Map.entry(word, value)))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private Vocabulary() {}

    /** Best first, and in {@link #plain} form. */
    static List<String> headings(String field) {
        List<String> listed = words(WORDS.getJsonObject("headings"), field);
        return listed.contains(plain(field))
                ? listed
                : Stream.concat(Stream.of(plain(field)), listed.stream()).toList();
    }

    static List<String> hints(ImportKind kind, String field) {
        JsonObject hints = WORDS.getJsonObject("hints");
        return Stream.of(kind.key() + "." + field, field)
                .flatMap(name -> words(hints, name).stream())
                .toList();
    }

    static boolean looksGuarding(String heading) {
        return GUARDING.stream().anyMatch(plain(heading)::contains);
    }

    /** The value's own spelling, or the cell as it is. Punctuation counts here, since "-1" and "all?" mean something else. */
    static String value(String cell) {
        return VALUES.getOrDefault(Folding.fold(cell).replaceFirst("\\.$", ""), cell);
    }

    static String plain(String heading) {
        return NOT_A_LETTER
                .matcher(Folding.fold(Input.shortened(heading, Limits.NAME)))
                .replaceAll("");
    }

    private static List<String> words(JsonObject lists, String name) {
        return lists.containsKey(name)
                ? lists.getJsonArray(name).getValuesAs(JsonString::getString).stream()
                        .map(Vocabulary::plain)
                        .toList()
                : List.of();
    }
}
