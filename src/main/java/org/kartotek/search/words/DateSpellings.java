package org.kartotek.search.words;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists the ways to write a date that was typed in digits, with the day or the year first. */
final class DateSpellings {
    /** With a short year, only dots tell a date from a case number. */
    private static final Pattern DAY_FIRST =
            Pattern.compile("([0-9]{1,2})([./-])([0-9]{1,2})\\2([0-9]{4}|(?<=\\.)[0-9]{2})");

    private static final Pattern YEAR_FIRST = Pattern.compile("([0-9]{4})-([0-9]{2})-([0-9]{2})");
    private static final List<Locale> LANGUAGES =
            Stream.of("da", "de", "en", "fr", "nb", "sv").map(Locale::of).toList();

    private DateSpellings() {}

    /** Is empty if the text is no date. */
    static Set<Lookup> of(String text) {
        Matcher dayFirst = DAY_FIRST.matcher(text);
        Matcher yearFirst = YEAR_FIRST.matcher(text);
        if (yearFirst.matches()) {
            return spellings(yearFirst.group(3), yearFirst.group(2), yearFirst.group(1));
        }
        Set<Lookup> spellings = new HashSet<>();
        if (dayFirst.matches()) {
            for (String century : dayFirst.group(4).length() == 2 ? List.of("19", "20") : List.of("")) {
                spellings.addAll(spellings(dayFirst.group(1), dayFirst.group(3), century + dayFirst.group(4)));
            }
        }
        return spellings;
    }

    private static Set<Lookup> spellings(String day, String month, String year) {
        LocalDate date;
        try {
            date = LocalDate.of(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day));
        } catch (DateTimeException noSuchDay) {
            return Set.of();
        }
        Set<Lookup> spellings = new HashSet<>(Set.of(phrase(date.toString())));
        for (String days : withAndWithoutZero(date.getDayOfMonth())) {
            for (String months : withAndWithoutZero(date.getMonthValue())) {
                spellings.add(phrase(days, months, year));
                spellings.add(phrase(days, months, year.substring(2)));
            }
            LANGUAGES.forEach(language ->
                    spellings.add(phrase(days, date.getMonth().getDisplayName(TextStyle.FULL, language), year)));
        }
        return spellings;
    }

    private static List<String> withAndWithoutZero(int number) {
        return List.of(Integer.toString(number), (number < 10 ? "0" : "") + number);
    }

    private static Lookup phrase(String... words) {
        return new Lookup.Phrase(WordSplitter.split(String.join(" ", words)), false);
    }
}
