package org.kartotek.web.letters;

import jakarta.faces.model.SelectItem;
import java.util.List;
import java.util.stream.Collectors;
import org.kartotek.common.Messages;
import org.kartotek.letters.templates.TemplateView;
import org.kartotek.web.page.Feedback;

/** What the pages that fill in a template share. */
final class TemplateChoices {

    private TemplateChoices() {}

    static List<SelectItem> of(List<TemplateView> templates) {
        return templates.stream()
                .map(template -> new SelectItem(
                        Long.toString(template.id()), Messages.text("party.label", template.name(), template.kind())))
                .toList();
    }

    static void warnOfEmpty(List<String> fields) {
        if (!fields.isEmpty()) {
            Feedback.warn(Messages.text(
                    "template.emptyFields",
                    fields.stream()
                            .map(field -> Messages.text("templatefield." + field))
                            .collect(Collectors.joining(", "))));
        }
    }
}
