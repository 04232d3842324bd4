package org.kartotek.letters;

import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.kartotek.common.Messages;
import org.kartotek.common.UserLocale;
import org.kartotek.common.input.Input;
import org.kartotek.letters.rendering.LetterLayout;
import org.kartotek.letters.rendering.LetterPdf;
import org.kartotek.letters.templates.Letterhead;
import org.kartotek.letters.templates.TemplateFields;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.correspondents.CorrespondentRole;
import org.kartotek.records.correspondents.Correspondents;
import org.kartotek.records.correspondents.NewCorrespondent;
import org.kartotek.records.model.Body;

/**
 * All that would leave with a record, at one moment. An approval stores it, so that what was approved is what leaves.
 *
 * @param values those of the template fields that are not about the recipient
 * @param language a language tag
 */
public record Letter(
        String title,
        Body body,
        List<Correspondent> addressees,
        List<Enclosure> enclosures,
        Letterhead letterhead,
        Map<String, String> values,
        String language) {

    private static final int MOST_UNPRINTABLE = 10;

    /** Whether the two agree in what an approval is about. */
    public boolean hasSameContentAs(Letter other) {
        return title.equals(other.title)
                && body.equals(other.body)
                && addressees.equals(other.addressees)
                && enclosures.equals(other.enclosures);
    }

    public boolean hasText() {
        return !body.text().isBlank();
    }

    /** A letter that was written in Word is among the files. */
    public boolean isOnlyFiles() {
        return !hasText() && !enclosures.isEmpty();
    }

    /** One for each addressee. Someone who gets a copy gets the recipients' letter, with their own address in the window. */
    public List<LetterLayout> forPost() {
        if (addressees.isEmpty()) {
            return List.of(forEmail());
        }
        return addressees.stream()
                .map(one -> one.role() == CorrespondentRole.COPY
                        ? layout(recipients(), windowText(one), copyNote())
                        : layout(List.of(one), windowText(one), ""))
                .toList();
    }

    /** Everyone gets the same mail, so with several recipients it has their names and no postal address. */
    public LetterLayout forEmail() {
        List<Correspondent> recipients = recipients();
        return layout(
                recipients,
                recipients.size() == 1 ? windowText(recipients.getFirst()) : Correspondents.names(recipients),
                "");
    }

    public List<Correspondent> recipients() {
        return Correspondents.inRole(addressees, CorrespondentRole.RECIPIENT);
    }

    /** The values of all the template fields. Several recipients have only their names. */
    public Map<String, String> valuesFor(List<Correspondent> recipients) {
        Map<String, String> all = new HashMap<>(values);
        Optional<Correspondent> only = recipients.size() == 1 ? Optional.of(recipients.getFirst()) : Optional.empty();
        all.put("recipient.name", Correspondents.names(recipients));
        all.put("recipient.address", only.map(Correspondent::address).orElse(""));
        all.put("recipient.email", only.map(Correspondent::email).orElse(""));
        all.put("recipient.identifier", only.map(Correspondent::identifier).orElse(""));
        return all;
    }

    /** The first few words in these layouts that the PDF cannot print right. */
    public static List<String> unprintable(List<LetterLayout> layouts) {
        return layouts.stream()
                .flatMap(layout -> LetterPdf.unprintable(layout).stream())
                .distinct()
                .limit(MOST_UNPRINTABLE)
                .toList();
    }

    public Locale locale() {
        return Locale.forLanguageTag(language);
    }

    /** The title, without what a file's name cannot hold. */
    public String fileName(String extension) {
        String name = NewCorrespondent.oneLine(title.replaceAll("[\\\\/:*?\"<>|]", " "));
        return (name.isEmpty() ? values.getOrDefault("record.number", "") : Input.shortened(name, 80)) + extension;
    }

    private LetterLayout layout(List<Correspondent> recipients, String window, String note) {
        Map<String, String> all = valuesFor(recipients);
        return new LetterLayout(
                TemplateFields.fillLines(letterhead.heading(), all),
                TemplateFields.fillLines(letterhead.returnAddress(), all),
                window,
                TemplateFields.fillLines(letterhead.details(), all),
                note,
                title,
                body.html(),
                TemplateFields.fillLines(letterhead.footer(), all),
                letterhead.windowOnRight());
    }

    private String copyNote() {
        return new UserLocale(locale(), ZoneOffset.UTC)
                .call(() -> Messages.text("letter.copy", Correspondents.names(recipients())));
    }

    private static String windowText(Correspondent one) {
        return (one.name() + "\n" + one.address()).strip();
    }
}
