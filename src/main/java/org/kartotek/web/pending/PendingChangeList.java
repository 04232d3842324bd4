package org.kartotek.web.pending;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.http.CurrentCaller;
import org.kartotek.secondperson.PendingChange;
import org.kartotek.secondperson.PendingChangeService;
import org.kartotek.settings.Setting;
import org.kartotek.settings.SettingsService;
import org.kartotek.web.list.ListPosition;
import org.kartotek.web.page.ViewAction;

@Named
@RequestScoped
public class PendingChangeList {

    @Inject
    private PendingChangeService changes;

    @Inject
    private SettingsService settings;

    @Inject
    private CurrentCaller caller;

    private final ListPosition listing = new ListPosition("/admin/pending-changes", Map.of());
    private List<PendingChange> rows = List.of();

    @ViewAction
    public void load() {
        rows = listing.show(PagedSource.of(changes.list(caller.get()), change -> Paging.sortableKey(change.id())));
    }

    public boolean isOn() {
        return Setting.Toggle.ON
                .key()
                .equals(settings.organisation(caller.get()).values().get(Setting.SECOND_PERSON.name()));
    }

    public ListPosition getListing() {
        return listing;
    }

    public List<PendingChange> getRows() {
        return rows;
    }
}
