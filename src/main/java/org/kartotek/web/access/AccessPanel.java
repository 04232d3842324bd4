package org.kartotek.web.access;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.accessrequests.AccessRequestService;
import org.kartotek.accessrequests.AccessRequestView;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.model.RecordId;

/** When the reader's access to the shown record ends, and the requests for it that they are to answer. */
@Named
@RequestScoped
public class AccessPanel {

    @Inject
    private AccessRequestService requests;

    @Inject
    private CurrentCaller caller;

    private AccessRequestService.Overview overview = AccessRequestService.Overview.NONE;

    public void load(RecordId id) {
        overview = requests.overview(caller.get(), id);
    }

    public @Nullable Instant getOwnEnd() {
        return overview.ownEnd();
    }

    public List<AccessRequestView> getWaiting() {
        return overview.waiting();
    }
}
