package org.kartotek.web.review;

import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.kartotek.access.Channel;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.UserLocale;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.model.RecordId;
import org.kartotek.review.RecordReports;
import org.kartotek.review.campaigns.CampaignService;
import org.kartotek.review.campaigns.CampaignView;
import org.kartotek.review.campaigns.NewCampaign;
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
        List<Channel> channels = Arrays.stream(Channel.values())
                .filter(channel -> form.list("channels").contains(channel.key()))
                .toList();
        NewCampaign command = form.all(NewCampaign.class)
                .with(NewCampaign::units, form.keys("units"))
                .with(NewCampaign::channels, channels);
        CampaignView started = campaigns.start(caller.get(), withRecords(command));
        Navigation.redirectAfterSave("/review/campaign?id=" + started.id(), "campaign.started");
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

    /** Refuses a mistyped number, which would leave the record that was meant unreviewed. */
    private NewCampaign withRecords(NewCampaign command) {
        List<RecordId> numbers = Pattern.compile("[\\s,;]+")
                .splitAsStream(form.text("records"))
                .filter(number -> !number.isEmpty())
                .map(RecordId::new)
                .toList();
        try {
            numbers.forEach(number -> records.requireKnownNumber(caller.get(), number.text()));
            return command.with(NewCampaign::records, numbers);
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.INVALID) {
                throw refusal;
            }
            return command.withRefusal(NewCampaign::records, refusal.atField("records"));
        }
    }
}
