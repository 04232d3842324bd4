package org.kartotek.web.review;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.List;
import org.kartotek.web.page.Filter;

/** Leads to the report on a party. Records and cases need no picker, so their forms are plain. */
@Named
@RequestScoped
public class ReportsPage {
    private Filter filter;

    @PostConstruct
    void readAddress() {
        filter = new Filter("/review/reach", List.of("party"));
    }

    public Filter getFilter() {
        return filter;
    }
}
