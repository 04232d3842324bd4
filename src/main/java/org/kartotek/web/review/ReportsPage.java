package org.kartotek.web.review;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Input;
import org.kartotek.http.CurrentCaller;
import org.kartotek.review.CaseReports;
import org.kartotek.review.RecordReports;
import org.kartotek.web.list.FilterForm;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;

/** Leads to the report on a record, a party or a case. */
@Named
@RequestScoped
public class ReportsPage {
    @Inject
    private RecordReports records;

    @Inject
    private CaseReports cases;

    @Inject
    private CurrentCaller caller;

    private final Form numbers = new Form();
    private FilterForm filter;

    @PostConstruct
    void readAddress() {
        filter = new FilterForm("/review/reach", List.of("party"));
    }

    @FormAction
    public void showRecord() {
        String number = numbers.text("record").strip();
        records.requireKnownNumber(caller.get(), number);
        Navigation.redirect(Navigation.address("/records/access", Map.of("id", number)));
    }

    @FormAction
    public void showCase() {
        String number = Input.required("number", numbers.text("number"), Limits.NUMBER);
        cases.findIdByNumber(caller.get(), number);
        Navigation.redirect(Navigation.address("/cases/access", Map.of("number", number)));
    }

    public Form getNumbers() {
        return numbers;
    }

    public FilterForm getFilter() {
        return filter;
    }
}
