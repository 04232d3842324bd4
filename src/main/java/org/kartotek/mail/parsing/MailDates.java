package org.kartotek.mail.parsing;

import jakarta.mail.internet.MailDateFormat;
import java.text.ParsePosition;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Date;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.james.mime4j.codec.DecodeMonitor;
import org.apache.james.mime4j.field.DateTimeFieldLenientImpl;
import org.apache.james.mime4j.stream.RawField;

/** Reads the date of a mail in the forms that mail programs write. */
final class MailDates {
    private static final Instant EARLIEST = Instant.parse("1970-01-02T00:00:00Z");
    private static final Instant LATEST = Instant.parse("2200-01-01T00:00:00Z");
    private static final Pattern ISO_DATE = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}");
    /** As in "Tue Mar 3 10:15:00 2026". */
    private static final Pattern MONTH_FIRST =
            Pattern.compile("^(?:\\p{L}+,? )?(\\p{L}{3}) +([0-9]{1,2}),? ([0-9:]{5,8}) (?:[A-Z]+ )?([0-9]{4})");

    private MailDates() {}

    static Optional<Instant> parse(String header) {
        String plain = header.replaceAll("\\([^()]*\\)", " ")
                .replaceAll("\\s+", " ")
                .replaceAll(" ?: ?", ":")
                .strip();
        String text = MONTH_FIRST.matcher(plain).replaceFirst("$2 $1 $4 $3 +0000");
        return Stream.<Function<String, Optional<Instant>>>of(
                        MailDates::byJakartaMail, MailDates::byMime4j, MailDates::asIso)
                .flatMap(reader -> reader.apply(text).stream())
                .filter(MailDates::isLikely)
                .findFirst();
    }

    static boolean isLikely(Instant moment) {
        return moment.isAfter(EARLIEST) && moment.isBefore(LATEST);
    }

    private static Optional<Instant> byJakartaMail(String text) {
        return Optional.ofNullable(new MailDateFormat().parse(text, new ParsePosition(0)))
                .map(Date::toInstant);
    }

    private static Optional<Instant> byMime4j(String text) {
        try {
            return Optional.ofNullable(DateTimeFieldLenientImpl.PARSER
                            .parse(new RawField("Date", text), DecodeMonitor.SILENT)
                            .getDate())
                    .map(Date::toInstant);
        } catch (RuntimeException unreadable) {
            return Optional.empty();
        }
    }

    /** Noon is the same day in nearly every zone. */
    private static Optional<Instant> asIso(String text) {
        Matcher date = ISO_DATE.matcher(text);
        try {
            return date.lookingAt() ? Optional.of(Instant.parse(date.group() + "T12:00:00Z")) : Optional.empty();
        } catch (DateTimeParseException noSuchDay) {
            return Optional.empty();
        }
    }
}
