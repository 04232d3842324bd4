package org.kartotek.web.records;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.kartotek.common.input.Precondition;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.model.RecordId;
import org.kartotek.recovery.BinService;
import org.kartotek.web.list.ListPosition;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

@Named
@ViewScoped
public class BinPage implements Serializable {
    @Inject
    private BinService bin;

    @Inject
    private CurrentCaller caller;

    private ListPosition position;
    private List<BinService.BinnedRecord> rows = List.of();

    @ViewAction
    public void load() {
        position = new ListPosition("/records/bin", Map.of());
        rows = position.show(bin.list(caller.get()));
    }

    @FormAction
    public void restore(long id) {
        bin.restore(caller.get(), RecordId.of(id), Precondition.ANYTHING);
        Navigation.redirectAfterSave(RecordPage.address(RecordId.of(id)), "bin.restored");
    }

    public ListPosition getListing() {
        return position;
    }

    public List<BinService.BinnedRecord> getRows() {
        return rows;
    }
}
