package org.kartotek.web.review;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.input.Parameters;
import org.kartotek.http.CurrentCaller;
import org.kartotek.review.campaigns.CampaignItemId;
import org.kartotek.review.campaigns.CampaignItemView;
import org.kartotek.review.campaigns.ReviewDecision;
import org.kartotek.review.campaigns.ReviewService;
import org.kartotek.web.list.FilterForm;
import org.kartotek.web.list.ReportPage;
import org.kartotek.web.page.CheckStep;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;

/** The shares that wait for the viewer, to keep or revoke. */
@Named
@ViewScoped
public class SharesToReviewPage extends ReportPage {
    @Inject
    private ReviewService reviews;

    @Inject
    private CheckStep check;

    @Inject
    private CurrentCaller caller;

    private final Form form = new Form();
    private final Map<Long, Boolean> chosen = new HashMap<>();
    private List<CampaignItemView> rows = List.of();
    private List<CampaignItemView> decided = List.of();

    @Override
    protected FilterForm readAddress() {
        return new FilterForm("/review/shares", List.of());
    }

    @Override
    protected void produce(Caller viewer, Parameters parameters, Progress progress) {
        rows = page(reviews.pending(viewer));
    }

    @FormAction
    public void decide(String decision) {
        decided = List.of();
        List<CampaignItemId> items = rows.stream()
                .map(CampaignItemView::id)
                .filter(id -> chosen.getOrDefault(id, false))
                .map(CampaignItemId::of)
                .toList();
        ReviewDecision typed = form.all(ReviewDecision.class);
        boolean keeps = decision.equals(ReviewDecision.Choice.KEEP.key());
        ReviewDecision command = (keeps ? typed : typed.without(ReviewDecision::until))
                .withText(ReviewDecision::decision, decision)
                .with(ReviewDecision::items, items);
        if (check.passes(() -> reviews.decide(caller.get(), command))) {
            decided = reviews.decide(caller.get(), command);
            chosen.clear();
            form.with("comment", null).with("until", null);
            rows = page(reviews.pending(caller.get()));
        }
    }

    public Form getForm() {
        return form;
    }

    public Map<Long, Boolean> getChosen() {
        return chosen;
    }

    public CheckStep getCheck() {
        return check;
    }

    public List<CampaignItemView> getRows() {
        return rows;
    }

    public List<CampaignItemView> getDecided() {
        return decided;
    }
}
