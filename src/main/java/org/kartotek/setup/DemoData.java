package org.kartotek.setup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kartotek.access.Party;
import org.kartotek.accessrequests.AskingService;
import org.kartotek.accessrequests.NewAccessRequest;
import org.kartotek.cases.CaseService;
import org.kartotek.cases.NewCase;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.YamlResources;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.JsonCommands;
import org.kartotek.common.input.Precondition;
import org.kartotek.documents.UploadService;
import org.kartotek.identity.AccountService;
import org.kartotek.mail.EmailService;
import org.kartotek.organisation.deputies.DeputyService;
import org.kartotek.organisation.deputies.NewDeputyPeriod;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.organisation.editing.RecordTransfers;
import org.kartotek.organisation.editing.SetChange;
import org.kartotek.organisation.editing.UnitChange;
import org.kartotek.organisation.editing.UserChange;
import org.kartotek.records.RecordService;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordId;
import org.kartotek.recovery.Recovery;
import org.kartotek.recovery.RecoveryService;
import org.kartotek.review.campaigns.CampaignId;
import org.kartotek.review.campaigns.CampaignItemId;
import org.kartotek.review.campaigns.CampaignService;
import org.kartotek.review.campaigns.NewCampaign;
import org.kartotek.review.campaigns.ReviewDecision;
import org.kartotek.review.campaigns.ReviewService;
import org.kartotek.search.saved.NewSavedSearch;
import org.kartotek.search.saved.SavedSearchService;
import org.kartotek.sharing.ConversationService;
import org.kartotek.sharing.NewReply;
import org.kartotek.sharing.NewShare;
import org.kartotek.sharing.ShareId;
import org.kartotek.sharing.ShareService;
import org.kartotek.store.Clock;
import org.kartotek.workspace.Bookmark;
import org.kartotek.workspace.FavouriteService;

/** Fills an empty installation with a fictional municipality, through the same services that people use. */
@ApplicationScoped
public class DemoData {
    static final Duration AGE = Duration.ofDays(180);
    private static final Caller ADMIN = new Caller("admin");

    @Inject
    private ConversationService conversations;

    @Inject
    private DeputyService deputies;

    @Inject
    private OrganisationService organisation;

    @Inject
    private AccountService accounts;

    @Inject
    private RecordService records;

    @Inject
    private CaseService cases;

    @Inject
    private ShareService shares;

    @Inject
    private UploadService uploads;

    @Inject
    private RecoveryService recovery;

    @Inject
    private CampaignService campaigns;

    @Inject
    private ReviewService reviews;

    @Inject
    private EmailService emails;

    @Inject
    private FavouriteService favourites;

    @Inject
    private SavedSearchService searches;

    @Inject
    private Clock clock;

    @Inject
    private DemoLetters letters;

    @Inject
    private AskingService asking;

    /** Runs the scripts in demo.yaml and the two files beside it. Each step is made by one of the fictional people, and is dated some days back. */
    void create() {
        Instant now = clock.now();
        JsonObject demo = YamlResources.read("/org/kartotek/setup/demo.yaml");
        clock.backdate(now.minus(AGE), () -> createOrganisation(demo));
        Map<String, Long> ids = new HashMap<>();
        List<JsonObject> steps = new ArrayList<>(items(demo, "steps"));
        steps.addAll(items(YamlResources.read("/org/kartotek/setup/demo-cases.yaml"), "steps"));
        steps.addAll(items(YamlResources.read("/org/kartotek/setup/demo-letters.yaml"), "steps"));
        steps.sort(Comparator.comparingInt(step -> -step.getInt("daysAgo")));
        for (JsonObject step : steps) {
            clock.backdate(
                    now.minus(Duration.ofDays(step.getInt("daysAgo")))
                            .minus(Duration.ofMinutes(step.toString().length() % 300)),
                    () -> runStep(new DemoStep(step, ids, clock.today())));
        }
    }

    private void createOrganisation(JsonObject demo) {
        for (JsonObject unit : items(demo, "units")) {
            organisation.saveUnit(
                    ADMIN, unit.getString("key"), withoutKey(unit, UnitChange.class), Precondition.ABSENT);
        }
        for (DemoPeople.Member member : DemoPeople.MEMBERS) {
            UserChange user = Command.empty(UserChange.class)
                    .with(UserChange::name, member.name())
                    .with(UserChange::units, member.units())
                    .with(UserChange::roles, member.roles())
                    .with(UserChange::limited, member.limited())
                    .with(UserChange::password, DemoPeople.PASSWORD);
            accounts.put(ADMIN, member.username(), user, null, Precondition.ABSENT);
        }
        for (JsonObject user : items(demo, "users")) {
            accounts.put(ADMIN, user.getString("key"), withoutKey(user, UserChange.class), null, Precondition.ABSENT);
        }
        for (JsonObject set : items(demo, "sets")) {
            Party party = Party.of(set.getString("key"));
            organisation.saveSet(ADMIN, party, withoutKey(set, SetChange.class), Precondition.ABSENT);
        }
    }

    private void runStep(DemoStep step) {
        Caller caller = new Caller(step.json().getString("as"));
        String name = step.name();
        Precondition any = Precondition.ANYTHING;
        switch (step.json().getString("do")) {
            case "case" ->
                step.ids()
                        .put(
                                name,
                                cases.create(caller, step.command(NewCase.class))
                                        .id());
            case "record" ->
                step.ids()
                        .put(
                                name,
                                records.create(caller, step.command(RecordChange.class))
                                        .summary()
                                        .id());
            case "edit" -> records.edit(caller, step.record(), step.command(RecordChange.class), any);
            case "share" -> shares.share(caller, step.record(), step.command(NewShare.class), any);
            case "attach" -> attach(caller, step.record(), step.json().getJsonObject("with"));
            case "mail" -> step.ids().put(name, fileMail(caller, step));
            case "favourite" -> favourites.add(caller, Bookmark.Kind.CASE, Long.toString(step.id(name)));
            case "viewCase" -> cases.get(caller, CaseId.of(step.id(name)));
            case "search" -> searches.save(caller, step.command(NewSavedSearch.class));
            case "reply" -> {
                long lastShare = conversations
                        .list(caller, step.record())
                        .getLast()
                        .share()
                        .id();
                conversations.reply(caller, step.record(), ShareId.of(lastShare), step.command(NewReply.class));
            }
            case "deputy" -> deputies.put(caller, caller.username(), name, step.command(NewDeputyPeriod.class));
            case "returns" -> deputies.remove(caller, caller.username(), name);
            case "view" -> view(caller, step.record(), step.json().getBoolean("refused", false));
            case "user" ->
                accounts.patch(caller, name, step.command(UserChange.class), RecordTransfers.Transfer.STAY.key(), any);
            case "members" -> organisation.saveSet(caller, Party.of(name), step.command(SetChange.class), any);
            case "unit" -> organisation.saveUnit(caller, name, step.command(UnitChange.class), any);
            case "ask" -> asking.ask(caller, step.command(NewAccessRequest.class));
            case "recover" -> recovery.recover(caller, step.record(), step.command(Recovery.class), any);
            case "campaign" ->
                step.ids()
                        .put(
                                "campaign",
                                campaigns
                                        .start(caller, step.command(NewCampaign.class))
                                        .id());
            case "decide" -> {
                List<CampaignItemId> items = reviewItems(caller, step.json().getString("party"));
                reviews.decide(caller, step.command(ReviewDecision.class).with(ReviewDecision::items, items));
            }
            case "close" -> campaigns.close(caller, CampaignId.of(step.id("campaign")));
            default -> letters.run(caller, step);
        }
    }

    private void attach(Caller caller, RecordId record, JsonObject file) {
        try {
            byte[] content = DemoFiles.of(file.getString("file"), file.getString("content"));
            uploads.upload(caller, record, file.getString("file"), new ByteArrayInputStream(content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private long fileMail(Caller caller, DemoStep step) {
        JsonObject mail = step.json().getJsonObject("with");
        CaseId onCase = mail.containsKey("case") ? CaseId.of(step.id(mail.getString("case"))) : null;
        try {
            InputStream content = new ByteArrayInputStream(DemoFiles.mail(mail, clock.now()));
            return emails.receive(caller, "Original e-mail.eml", content, onCase)
                    .record()
                    .summary()
                    .id();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void view(Caller caller, RecordId record, boolean refused) {
        try {
            records.get(caller, record);
        } catch (Refusal refusal) {
            if (!refused) {
                throw refusal;
            }
        }
    }

    /** The caller's items for shares with that party. */
    private List<CampaignItemId> reviewItems(Caller caller, String party) {
        return reviews.pending(caller)
                .batches()
                .flatMap(List::stream)
                .filter(item -> item.party().party().toString().equals(party))
                .map(item -> CampaignItemId.of(item.id()))
                .toList();
    }

    private static <C extends Command<C>> C withoutKey(JsonObject fields, Class<C> type) {
        return JsonCommands.of(Json.createObjectBuilder(fields).remove("key").build(), type);
    }

    private static List<JsonObject> items(JsonObject demo, String part) {
        return demo.getJsonArray(part).getValuesAs(JsonObject.class);
    }
}
