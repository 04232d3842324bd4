package org.kartotek.web.admin;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import org.kartotek.http.CurrentCaller;
import org.kartotek.letters.templates.TemplateKind;
import org.kartotek.letters.templates.TemplateService;
import org.kartotek.letters.templates.TemplateView;
import org.kartotek.web.list.ListPosition;
import org.kartotek.web.page.ViewAction;

@Named
@RequestScoped
public class TemplateList {

    @Inject
    private TemplateService templates;

    @Inject
    private CurrentCaller caller;

    private ListPosition listing;
    private List<TemplateView> rows = List.of();

    @ViewAction
    public void load() {
        listing = new ListPosition("/admin/templates", Map.of());
        rows = listing.show(templates.list(caller.get()));
    }

    public List<TemplateKind> getKinds() {
        return List.of(TemplateKind.values());
    }

    public ListPosition getListing() {
        return listing;
    }

    public List<TemplateView> getRows() {
        return rows;
    }
}
