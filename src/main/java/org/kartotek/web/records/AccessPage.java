package org.kartotek.web.records;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.AccessReport;
import org.kartotek.records.AccessService;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.Listing;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Access information: everyone who has access, and why a chosen colleague has or has not. */
@Named
@RequestScoped
public class AccessPage {
    @Inject
    private AccessService access;

    @Inject
    private CurrentCaller caller;

    private final Form form = new Form();
    private @Nullable AccessReport report;
    private AccessReport.@Nullable Entry colleague;
    private @Nullable Listing listing;
    private List<AccessReport.Entry> rows = List.of();

    @ViewAction
    public void load() {
        report = access.report(caller.get(), Navigation.id());
        listing = new Listing("/records/access", Map.of("id", Navigation.id()));
        rows = listing.show(report.entries());
        String username = Navigation.parameter("user");
        form.with("id", Navigation.id());
        if (username != null) {
            colleague = access.explain(caller.get(), Navigation.id(), username);
            form.with("colleague", colleague.user());
        }
    }

    public void explain() {
        Navigation.go(Navigation.address(
                "/records/access",
                Map.of(
                        "id",
                        form.text("id"),
                        "user",
                        Party.parse(form.text("colleague")).map(Party::key).orElse(""))));
    }

    public Form getForm() {
        return form;
    }

    public @Nullable AccessReport getReport() {
        return report;
    }

    public AccessReport.@Nullable Entry getColleague() {
        return colleague;
    }

    public @Nullable Listing getListing() {
        return listing;
    }

    public List<AccessReport.Entry> getRows() {
        return rows;
    }
}
