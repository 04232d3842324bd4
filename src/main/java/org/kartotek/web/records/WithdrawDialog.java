package org.kartotek.web.records;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.input.Precondition;
import org.kartotek.http.CurrentCaller;
import org.kartotek.sharing.ShareId;
import org.kartotek.sharing.ShareService;
import org.kartotek.sharing.ShareView;
import org.kartotek.web.page.CheckStep;
import org.kartotek.web.page.FormAction;

/** Withdraws a share, after showing who would lose access. */
@Named
@ViewScoped
public class WithdrawDialog implements Serializable {
    @Inject
    private RecordPage recordPage;

    @Inject
    private ShareService shares;

    @Inject
    private CheckStep check;

    @Inject
    private CurrentCaller caller;

    private @Nullable ShareView share;

    @FormAction
    public void open(ShareView chosen) {
        share = null;
        check.show(() -> withdraw(chosen));
        share = chosen;
    }

    public void confirm() {
        ShareView chosen = Objects.requireNonNull(share);
        recordPage.changeAndReload(
                () -> withdraw(chosen), "share.withdrawn", chosen.party().name());
    }

    public @Nullable ShareView getShare() {
        return share;
    }

    public CheckStep getCheck() {
        return check;
    }

    private void withdraw(ShareView chosen) {
        shares.withdraw(caller.get(), recordPage.id(), ShareId.of(chosen.id()), Precondition.ANYTHING);
    }
}
