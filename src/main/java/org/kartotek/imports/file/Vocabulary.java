package org.kartotek.imports.file;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.common.Limits;
import org.kartotek.common.TextFolding;
import org.kartotek.common.UserLocale;
import org.kartotek.common.YamlResources;
import org.kartotek.common.input.Input;
import org.kartotek.records.model.RecordMetadata;

/** The English and Danish words that files use for fields and values. */
public final class Vocabulary {
    private static final JsonObject WORDS = YamlResources.read("/org/kartotek/imports/vocabulary.yaml");
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final List<String> ACCESS_WORDS = words(WORDS, "guarding");
    private static final Map<String, String> VALUES = WORDS.getJsonObject("values").keySet().stream()
            .flatMap(value -> Stream.concat(Stream.of(value), words(WORDS.getJsonObject("values"), value).stream())
                    .map(word -> Map.entry(word, value)))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private Vocabulary() {}

    /** The headings that stand for the field, best first, in {@link #plain} form. */
    public static List<String> headings(String field) {
        if (RecordMetadata.OPTIONAL_TEXTS.contains(field)) {
            return headingsOfText(field);
        }
        List<String> listed = words(WORDS.getJsonObject("headings"), field);
        return listed.contains(plain(field))
                ? listed
                : Stream.concat(Stream.of(plain(field)), listed.stream()).toList();
    }

    public static List<String> hints(ImportKind kind, String field) {
        JsonObject hints = WORDS.getJsonObject("hints");
        return Stream.of(kind.key() + "." + field, field)
                .flatMap(name -> words(hints, name).stream())
                .toList();
    }

    public static boolean looksLikeAccessColumn(String heading) {
        return ACCESS_WORDS.stream().anyMatch(plain(heading)::contains);
    }

    /** Translates a word for a value into its key, or returns the cell as it is. Punctuation counts here, since "-1" and "all?" mean something else. */
    public static String value(String cell) {
        return VALUES.getOrDefault(TextFolding.fold(cell).replaceFirst("\\.$", ""), cell);
    }

    public static String plain(String heading) {
        return NOT_A_LETTER
                .matcher(TextFolding.fold(Input.shortened(heading, Limits.NAME)))
                .replaceAll("");
    }

    /** A record's optional text goes by its name and its labels, so a new one needs no line in the vocabulary. */
    private static List<String> headingsOfText(String field) {
        Stream<String> labels = Stream.of(Locale.ENGLISH, UserLocale.DANISH)
                .map(language -> new UserLocale(language, ZoneOffset.UTC).call(() -> Input.label(field)));
        return Stream.concat(Stream.of(field), labels)
                .map(Vocabulary::plain)
                .distinct()
                .toList();
    }

    private static List<String> words(JsonObject lists, String name) {
        return lists.containsKey(name)
                ? lists.getJsonArray(name).getValuesAs(JsonString::getString).stream()
                        .map(Vocabulary::plain)
                        .toList()
                : List.of();
    }
}
