package org.kartotek.web.review;

import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.kartotek.access.Channel;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.UserLocale;
import org.kartotek.common.input.Edit;
import org.kartotek.http.CurrentCaller;
import org.kartotek.review.RecordReports;
import org.kartotek.review.campaigns.CampaignService;
import org.kartotek.review.campaigns.CampaignView;
import org.kartotek.web.page.Choices;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Lists campaigns, and starts one. */
@Named
@ViewScoped
public class CampaignsPage implements Serializable {
    private static final int USUAL_DAYS = 14;

    @Inject
    private CampaignService campaigns;

    @Inject
    private RecordReports records;

    @Inject
    private CurrentCaller caller;

    private final Form form = new Form();
    private List<CampaignView> rows = List.of();

    @ViewAction
    public void load() {
        rows = campaigns.list(caller.get());
        String record = Navigation.parameter("record");
        form.with("name", record == null ? null : Messages.text("campaign.ofRecord", record))
                .with("deadline", LocalDate.now(UserLocale.current().zone()).plusDays(USUAL_DAYS))
                .with("records", record);
    }

    @FormAction
    public void start() {
        Edit edit = form.all()
                .set("units", form.keys("units"))
                .set("channels", form.list("channels"))
                .set("records", recordNumbers());
        Navigation.done(
                "/review/campaign?id=" + campaigns.start(caller.get(), edit).id(), "campaign.started");
    }

    public List<SelectItem> getChannels() {
        return Choices.of(List.of(Channel.values()));
    }

    public Form getForm() {
        return form;
    }

    public List<CampaignView> getRows() {
        return rows;
    }

    /** The numbers, or the refusal of one that is mistyped, which would leave the record that was meant unreviewed. */
    private Object recordNumbers() {
        List<String> numbers = Pattern.compile("[\\s,;]+")
                .splitAsStream(form.text("records"))
                .filter(number -> !number.isEmpty())
                .toList();
        try {
            numbers.forEach(number -> records.checkNumber(caller.get(), number));
            return numbers;
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.INVALID) {
                throw refusal;
            }
            return refusal.at("records");
        }
    }
}
