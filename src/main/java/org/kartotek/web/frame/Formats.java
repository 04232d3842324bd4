package org.kartotek.web.frame;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.UserLocale;
import org.kartotek.common.input.Input;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.correspondents.CorrespondentRole;
import org.kartotek.records.correspondents.Correspondents;

/**
 * Formats texts, dates, sizes and names for the pages. Unlike converters, these methods also work inside an attribute
 * or as the argument of a text.
 */
@Named
@ApplicationScoped
public class Formats {
    private static final int KIBIBYTE = 1024;
    private static final int LONG_TITLE = 120;
    private static final int NAMES_SHOWN = 6;

    public Locale getLanguage() {
        return UserLocale.current().language();
    }

    public String text(String key, Object first) {
        return Messages.text(key, first);
    }

    public String text(String key, Object first, Object second) {
        return Messages.text(key, first, second);
    }

    public String text(String key, Object first, Object second, Object third) {
        return Messages.text(key, first, second, third);
    }

    public String count(String key, long number) {
        return Messages.text(key + (number == 1 ? ".one" : ".many"), number);
    }

    public String label(Keyed value) {
        return Messages.label(value);
    }

    public String date(@Nullable LocalDate date) {
        return date == null ? "" : Messages.format("format.shortDate", date);
    }

    public String time(@Nullable Instant moment) {
        return moment == null ? "" : Messages.time(moment);
    }

    public String end(Instant moment) {
        return Messages.end(moment);
    }

    /** Says until when a share holds, or nothing if it has no end. */
    public String until(@Nullable Instant moment) {
        return moment == null ? "" : Messages.text("share.until", end(moment));
    }

    public String size(long bytes) {
        if (bytes < KIBIBYTE) {
            return count("size.bytes", bytes);
        }
        return bytes < Limits.MEBIBYTE
                ? Messages.text("size.kibibytes", bytes / KIBIBYTE)
                : Messages.text("size.mebibytes", bytes / Limits.MEBIBYTE);
    }

    public String names(List<NamedParty> parties) {
        return parties.stream().map(NamedParty::name).collect(Collectors.joining(", "));
    }

    /** Names the first few parties, and says how many more there are. */
    public String someNames(List<NamedParty> parties) {
        return names(parties.stream().limit(NAMES_SHOWN).toList())
                + (parties.size() > NAMES_SHOWN ? " " + Messages.text("andMore", parties.size() - NAMES_SHOWN) : "");
    }

    public String labels(List<? extends Keyed> values) {
        return values.stream().map(Messages::label).collect(Collectors.joining(", "));
    }

    public String numbers(List<Long> ids) {
        return ids.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    public String initials(String name) {
        return Arrays.stream(name.split("\\s+", -1))
                .flatMap(word -> word.codePoints()
                        .filter(Character::isLetterOrDigit)
                        .limit(1)
                        .boxed())
                .limit(2)
                .map(letter -> Character.toString(letter))
                .collect(Collectors.joining());
    }

    public boolean isLong(String title) {
        return title.length() > LONG_TITLE;
    }

    public boolean hasPassed(LocalDate date) {
        return date.isBefore(LocalDate.now(UserLocale.current().zone()));
    }

    /** Shortens a title for a list. Its own page shows all of it. */
    public String brief(String title) {
        return Input.shortened(title, 180);
    }

    /** The names of those who have that role. */
    public String inRole(List<Correspondent> all, String role) {
        return brief(Correspondents.names(
                all.stream().filter(one -> one.role().key().equals(role)).toList()));
    }

    public String oneLine(String lines) {
        return lines.replace("\n", ", ");
    }

    public String joined(List<String> texts) {
        return String.join(", ", texts);
    }

    /** An import's field {@code party} is a case's party, where a form's is whom to share with. */
    public String importField(String field) {
        return field.equals("party") ? Messages.label(CorrespondentRole.PARTY) : Input.label(field);
    }
}
