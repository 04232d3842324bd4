package org.kartotek.web.review;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.input.Parameters;
import org.kartotek.http.CurrentCaller;
import org.kartotek.review.campaigns.CampaignId;
import org.kartotek.review.campaigns.CampaignItemView;
import org.kartotek.review.campaigns.CampaignService;
import org.kartotek.review.campaigns.CampaignView;
import org.kartotek.web.list.FilterForm;
import org.kartotek.web.list.ReportPage;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;

/** One campaign: its progress and its evidence. */
@Named
@ViewScoped
public class CampaignPage extends ReportPage {

    private static final int TALLIES_SHOWN = 50;

    @Inject
    private CampaignService campaigns;

    @Inject
    private CurrentCaller caller;

    private @Nullable CampaignView view;
    private List<CampaignService.Tally> tallies = List.of();
    private List<CampaignItemView> rows = List.of();

    @Override
    protected FilterForm readAddress() {
        return new FilterForm("/review/campaign", List.of(), "id");
    }

    @Override
    protected void produce(Caller viewer, Parameters parameters, Progress progress) {
        CampaignId id = new CampaignId(parameters.text("id").orElse(""));
        view = campaigns.get(viewer, id);
        tallies = campaigns.progress(viewer, id);
        rows = page(campaigns.evidence(viewer, id).rows());
    }

    @FormAction
    public void close() {
        CampaignView closed = campaigns.close(
                caller.get(), new CampaignId(getFilter().getForm().text("id")));
        Navigation.redirectAfterSave("/review/campaign?id=" + closed.id(), "campaign.closedNow");
    }

    public long getPending() {
        return tallies.stream().mapToLong(CampaignService.Tally::pending).sum();
    }

    public @Nullable CampaignView getView() {
        return view;
    }

    public List<CampaignService.Tally> getTallies() {
        if (!isTalliesCut()) {
            return tallies;
        }
        return tallies.stream()
                .sorted(Comparator.comparingLong(tally -> -tally.pending()))
                .limit(TALLIES_SHOWN)
                .toList();
    }

    /** In a large campaign only those with the most shares left are shown. */
    public boolean isTalliesCut() {
        return tallies.size() > TALLIES_SHOWN;
    }

    public List<CampaignItemView> getRows() {
        return rows;
    }
}
