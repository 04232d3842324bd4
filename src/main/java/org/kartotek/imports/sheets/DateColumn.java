package org.kartotek.imports.sheets;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.TextFolding;
import org.kartotek.common.UserLocale;
import org.kartotek.common.input.Input;

/** Reads the dates of one column. Whether day or month comes first is decided once, from all of them. */
public final class DateColumn {
    public enum Order implements Keyed {
        DMY,
        MDY
    }

    private static final String TIME =
            "(?:(?:t|,? (?:kl\\.? |at )?)[0-9]{1,2}[:.][0-9:.,]{2,20} ?(?:[ap]m)? ?(?:z|utc|gmt|cet|cest)?(?:[+-][0-9:]{2,5})?)?";
    private static final Pattern YEAR_FIRST =
            Pattern.compile("([0-9]{4})(?:[-/. ]([0-9]{1,2})[-/. ]([0-9]{1,2})|([0-9]{2})([0-9]{2}))" + TIME);
    private static final Pattern YEAR_LAST =
            Pattern.compile("([0-9]{1,2})[-/.] ?([0-9]{1,2})[-/. ] ?([0-9]{4}|[0-9]{2})" + TIME);
    private static final String WEEKDAY =
            "(?:(?:mon|tue|wed|thu|fri|sat|sun|man|tir|ons|tor|fre|lør|søn)\\p{L}*\\.?,? )?(?:den |d\\. ?)?";
    private static final String DAY = "(?<day>[0-9]{1,2})(?:st|nd|rd|th|\\.)?";
    private static final String MONTH = "(?<month>\\p{L}{3,})\\.?";
    private static final String YEAR = ",?[ /-]?(?<![0-9])(?<year>[0-9]{4}|[0-9]{2})";
    private static final List<Pattern> WITH_MONTH_NAME = Stream.of(
                    DAY + "[ /-]?(?:of )?" + MONTH + YEAR,
                    MONTH + "[ /-]?" + DAY + YEAR,
                    "(?<year>[0-9]{4})[ /-]" + MONTH + "[ /-]" + DAY)
            .map(form -> Pattern.compile(WEEKDAY + form + TIME))
            .toList();
    /** The year has four digits, since "Mar 24" could as well be a day. */
    private static final List<Pattern> MONTH_ONLY = Stream.of(
                    "(?<year>[0-9]{4})(?:[-/. ]|-?m)(?<month>[0-9]{1,2})",
                    "(?<month>[0-9]{1,2})[-/. ] ?(?<year>[0-9]{4})",
                    "(?<year>[0-9]{4})[ /-]" + MONTH,
                    MONTH + ",?[ /-]?(?<year>[0-9]{4})")
            .map(Pattern::compile)
            .toList();

    private static final Pattern SERIAL = Pattern.compile("[1-7][0-9]{4}([.,][0-9]+)?");
    private static final List<Locale> LANGUAGES = List.of(Locale.ENGLISH, UserLocale.DANISH, Locale.GERMAN);
    private static final int MAX_LENGTH = 80;
    private static final int LAST_SERIAL = 2_958_465;

    /** A year of two digits is at most this many years ahead. */
    private static final int YEARS_AHEAD = 20;

    private final String field;
    private final Sheet.Origin origin;
    private final int thisYear;
    /** For each order, the first date that can be read in that order only. */
    private final Map<Order, Sheet.Line> unambiguous = new EnumMap<>(Order.class);

    private final Order order;
    private Sheet.@Nullable Line firstAmbiguous;
    private Sheet.@Nullable Line firstShortYear;
    private Sheet.@Nullable Line firstMonthOnly;
    private long monthsOnly;
    private boolean hasConvertedDates;

    /** Each line holds one cell: the column's. */
    public DateColumn(
            String field, Stream<Sheet.Line> values, Sheet.Origin origin, @Nullable Order given, int thisYear) {
        this.field = field;
        this.origin = origin;
        this.thisYear = thisYear;
        values.forEach(this::examine);
        Sheet.Line dayFirst = unambiguous.get(Order.DMY);
        Sheet.Line monthFirst = unambiguous.get(Order.MDY);

        if (given == null && dayFirst != null && monthFirst != null) {
            throw Refusal.invalid(
                    "dateOrder",
                    "ambiguous_date.both",
                    Input.label(field),
                    Input.quoted(dayFirst.cell(0)),
                    Long.toString(dayFirst.number()),
                    Input.quoted(monthFirst.cell(0)),
                    Long.toString(monthFirst.number()));
        }
        if (given == null && unambiguous.isEmpty() && firstAmbiguous != null) {
            throw Refusal.invalid(
                    "dateOrder",
                    "ambiguous_date",
                    Input.label(field),
                    Input.quoted(firstAmbiguous.cell(0)),
                    Long.toString(firstAmbiguous.number()));
        }
        order = given != null ? given : monthFirst != null ? Order.MDY : Order.DMY;
    }

    /** Converts a spreadsheet's count of days. The count from 1900 includes 29 February 1900, which did not exist. */
    static Optional<LocalDate> ofSerial(double serial, Sheet.Origin origin) {
        LocalDate zero = origin == Sheet.Origin.WORKBOOK_1904
                ? LocalDate.of(1904, 1, 1)
                : LocalDate.of(1899, 12, serial < 61 ? 31 : 30);
        return serial >= 1 && serial <= LAST_SERIAL
                ? Optional.of(zero.plusDays((long) (serial + 1e-7)))
                : Optional.empty();
    }

    public LocalDate read(String cell) {
        return parse(plain(cell))
                .or(() -> firstOfMonth(plain(cell)))
                .orElseThrow(() -> Refusal.invalid(
                        field,
                        YEAR_LAST.matcher(plain(cell)).matches()
                                ? "invalid_value.date." + order.key()
                                : "invalid_value.date",
                        Input.label(field),
                        Input.quoted(cell)));
    }

    public List<FileProblem> warnings() {
        List<FileProblem> warnings = new ArrayList<>();
        Sheet.Line shortYear = firstShortYear;
        if (shortYear != null) {
            parse(plain(shortYear.cell(0)))
                    .ifPresent(date -> warnings.add(new FileProblem(
                            shortYear.number(),
                            Messages.text("import.warning.year", Input.quoted(shortYear.cell(0)), date))));
        }
        Sheet.Line month = firstMonthOnly;
        if (month != null) {
            warnings.add(new FileProblem(
                    month.number(),
                    Messages.text(
                            "import.warning.month", Input.label(field), Input.quoted(month.cell(0)), monthsOnly)));
        }
        // Excel converts the dates that fit its own order and leaves the rest as text.
        if (hasConvertedDates && !unambiguous.isEmpty()) {
            warnings.add(new FileProblem(null, Messages.text("import.warning.mixedDates", Input.label(field))));
        }
        return warnings;
    }

    private void examine(Sheet.Line value) {
        String text = plain(value.cell(0));
        Matcher numbers = YEAR_LAST.matcher(text);
        if (numbers.matches()) {
            Optional<LocalDate> dayFirst = date(numbers.group(3), numbers.group(2), numbers.group(1));
            Optional<LocalDate> monthFirst = date(numbers.group(3), numbers.group(1), numbers.group(2));
            if (dayFirst.isPresent() != monthFirst.isPresent()) {
                unambiguous.putIfAbsent(dayFirst.isPresent() ? Order.DMY : Order.MDY, value);
            } else if (!dayFirst.equals(monthFirst)) {
                firstAmbiguous = Objects.requireNonNullElse(firstAmbiguous, value);
            }
        } else if (SERIAL.matcher(text).matches() || YEAR_FIRST.matcher(text).matches()) {
            hasConvertedDates = true;
            return;
        } else if (firstOfMonth(text).isPresent()) {
            firstMonthOnly = Objects.requireNonNullElse(firstMonthOnly, value);
            monthsOnly++;
            return;
        }
        if (numbers.matches()
                ? numbers.group(3).length() == 2
                : matchWithMonthName(text)
                        .filter(parts -> parts.group("year").length() == 2)
                        .isPresent()) {
            firstShortYear = Objects.requireNonNullElse(firstShortYear, value);
        }
    }

    private Optional<LocalDate> parse(String text) {
        Matcher first = YEAR_FIRST.matcher(text);
        if (first.matches()) {
            int month = first.group(2) != null ? 2 : 4;
            return date(first.group(1), first.group(month), first.group(month + 1));
        }
        Matcher last = YEAR_LAST.matcher(text);
        if (last.matches()) {
            return order == Order.DMY
                    ? date(last.group(3), last.group(2), last.group(1))
                    : date(last.group(3), last.group(1), last.group(2));
        }
        return SERIAL.matcher(text).matches()
                ? ofSerial(Double.parseDouble(text.replace(',', '.')), origin)
                : matchWithMonthName(text)
                        .flatMap(parts -> monthNumber(parts.group("month"))
                                .flatMap(month -> date(parts.group("year"), month, parts.group("day"))));
    }

    private Optional<LocalDate> firstOfMonth(String text) {
        return MONTH_ONLY.stream()
                .map(form -> form.matcher(text))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(parts ->
                        monthNumber(parts.group("month")).flatMap(month -> date(parts.group("year"), month, "1")));
    }

    private static Optional<String> monthNumber(String month) {
        return Character.isDigit(month.charAt(0))
                ? Optional.of(month)
                : UserLocale.findMonth(month, LANGUAGES).map(named -> Integer.toString(named.getValue()));
    }

    private static Optional<Matcher> matchWithMonthName(String text) {
        return WITH_MONTH_NAME.stream()
                .map(form -> form.matcher(text))
                .filter(Matcher::matches)
                .findFirst();
    }

    private Optional<LocalDate> date(String year, String month, String day) {
        int latest = thisYear + YEARS_AHEAD;
        int number = Integer.parseInt(year);
        try {
            return Optional.of(LocalDate.of(
                    year.length() == 2 ? latest - Math.floorMod(latest - number, 100) : number,
                    Integer.parseInt(month),
                    Integer.parseInt(day)));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    private static String plain(String cell) {
        return cell.length() > MAX_LENGTH
                ? ""
                : TextFolding.comparableName(cell).replaceAll("\\p{Pd}", "-");
    }
}
