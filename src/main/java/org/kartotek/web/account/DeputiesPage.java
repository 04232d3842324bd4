package org.kartotek.web.account;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.kartotek.http.CurrentCaller;
import org.kartotek.organisation.deputies.DeputyService;
import org.kartotek.organisation.deputies.NewDeputyPeriod;
import org.kartotek.web.page.CheckStep;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

@Named
@ViewScoped
public class DeputiesPage extends OwnerPage {
    @Inject
    private DeputyService deputies;

    @Inject
    private CheckStep check;

    @Inject
    private CurrentCaller caller;

    private final Form form = new Form();
    private List<DeputyService.Period> periods = List.of();

    @ViewAction
    public void load() {
        findOwner();
        periods = deputies.list(caller.get(), username());
    }

    @FormAction
    public void save() {
        if (check.passes(this::store)) {
            Navigation.redirectAfterSave(
                    "/settings/deputies" + getQuery(),
                    "deputies.saved",
                    store().deputy().name());
        }
    }

    @FormAction
    public void remove(DeputyService.Period period) {
        deputies.remove(caller.get(), username(), period.deputy().party().key());
        Navigation.redirectAfterSave(
                "/settings/deputies" + getQuery(),
                "deputies.removed",
                period.deputy().name());
    }

    public boolean isFor(DeputyService.Period period) {
        return period.user().party().key().equals(username());
    }

    public List<DeputyService.Period> getPeriods() {
        return periods;
    }

    public Form getForm() {
        return form;
    }

    public CheckStep getCheck() {
        return check;
    }

    private DeputyService.Period store() {
        return deputies.put(caller.get(), username(), form.key("deputy"), form.all(NewDeputyPeriod.class))
                .value();
    }
}
