package org.kartotek.web.workspace;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.kartotek.cases.CaseService;
import org.kartotek.cases.CaseView;
import org.kartotek.common.Messages;
import org.kartotek.common.input.Input;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.model.CaseId;
import org.kartotek.web.list.FilterForm;
import org.kartotek.web.page.ContactPicker;
import org.kartotek.web.page.PartyPicker;

/** Words a list's filters, each with the address that removes it. */
@Named
@RequestScoped
public class FilterChips {

    public record Chip(String text, String without) {}

    private static final Set<String> NOT_FILTERS = Set.of("match", "sort");

    @Inject
    private PartyPicker parties;

    @Inject
    private CaseService cases;

    @Inject
    private CurrentCaller caller;

    @Inject
    private ContactPicker contacts;

    public List<Chip> of(FilterForm filter) {
        return new TreeMap<>(filter.parameters().values())
                .entrySet().stream()
                        .filter(given -> !NOT_FILTERS.contains(given.getKey())
                                && !given.getValue().equals("false"))
                        .map(given -> new Chip(text(given.getKey(), given.getValue()), filter.without(given.getKey())))
                        .toList();
    }

    /** A value that cannot be read is shown as it is, so that it can be removed. */
    private String text(String name, String value) {
        if (name.equals("mine") || name.equals("sharedWithMe")) {
            return Input.label(name);
        }
        String shown = switch (name) {
            case "level", "status" -> Messages.find(name + "." + value).orElse(value);
            case "type" -> Messages.find("recordtype." + value).orElse(value);
            case "unit" -> parties.name("unit:" + value);
            case "responsible" -> parties.name(value);
            case "contact" -> contacts.picked(value).map(Correspondent::name).orElse(value);
            case "case" ->
                cases.find(caller.get(), new CaseId(value))
                        .map(CaseView::number)
                        .orElse(value);
            case "dateFrom", "dateTo", "deadlineFrom", "deadlineTo" -> date(value);
            default -> value;
        };
        return Messages.text("chip", Input.label(name), Input.shortened(shown, 60));
    }

    private static String date(String value) {
        try {
            return Messages.format("format.shortDate", LocalDate.parse(value));
        } catch (DateTimeParseException notADate) {
            return value;
        }
    }
}
