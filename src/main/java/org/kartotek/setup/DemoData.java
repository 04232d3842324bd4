package org.kartotek.setup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kartotek.access.Party;
import org.kartotek.cases.CaseService;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.YamlResources;
import org.kartotek.common.input.Edit;
import org.kartotek.common.input.JsonEdits;
import org.kartotek.common.input.Precondition;
import org.kartotek.documents.UploadService;
import org.kartotek.identity.AccountService;
import org.kartotek.organisation.deputies.DeputyService;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.organisation.editing.RecordTransfers;
import org.kartotek.records.RecordService;
import org.kartotek.records.model.RecordId;
import org.kartotek.recovery.RecoveryService;
import org.kartotek.review.campaigns.CampaignId;
import org.kartotek.review.campaigns.CampaignService;
import org.kartotek.review.campaigns.ReviewService;
import org.kartotek.sharing.ConversationService;
import org.kartotek.sharing.ShareId;
import org.kartotek.sharing.ShareService;
import org.kartotek.store.Clock;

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
    private Clock clock;

    /** Each step of the script is made by one of the cast, some days ago. */
    void create() {
        Instant now = clock.now();
        JsonObject demo = YamlResources.read("/org/kartotek/setup/demo.yaml");
        clock.backdate(now.minus(AGE), () -> createOrganisation(demo));
        Map<String, String> ids = new HashMap<>();
        for (JsonObject step : items(demo, "steps")) {
            clock.backdate(
                    now.minus(Duration.ofDays(step.getInt("daysAgo")))
                            .minus(Duration.ofMinutes(step.toString().length() % 300)),
                    () -> play(step, ids));
        }
    }

    private void createOrganisation(JsonObject demo) {
        items(demo, "units")
                .forEach(unit -> organisation.saveUnit(
                        ADMIN, unit.getString("key"), JsonEdits.of(unit).without("key"), Precondition.ABSENT));
        for (DemoPeople.Member member : DemoPeople.MEMBERS) {
            accounts.put(
                    ADMIN,
                    member.username(),
                    new Edit()
                            .set("name", member.name())
                            .set("units", member.units())
                            .set("roles", member.roles())
                            .set("limited", member.limited())
                            .set("password", DemoPeople.PASSWORD),
                    null,
                    Precondition.ABSENT);
        }
        items(demo, "users")
                .forEach(user -> accounts.put(
                        ADMIN, user.getString("key"), JsonEdits.of(user).without("key"), null, Precondition.ABSENT));
        items(demo, "sets")
                .forEach(set -> organisation.saveSet(
                        ADMIN, Party.of(set.getString("key")), JsonEdits.of(set).without("key"), Precondition.ABSENT));
    }

    private void play(JsonObject step, Map<String, String> ids) {
        Caller caller = new Caller(step.getString("as"));
        Edit edit = step.containsKey("with") ? JsonEdits.of(step.getJsonObject("with")) : new Edit();
        if (edit.has("case")) {
            edit.set("case", ids.get(edit.text("case")));
        }
        if (step.containsKey("deadlineInDays")) {
            edit.set(
                    "deadline",
                    clock.today().plusDays(step.getInt("deadlineInDays")).toString());
        }
        String name = step.getString("name", "");
        switch (step.getString("do")) {
            case "case" ->
                ids.put(name, Long.toString(cases.create(caller, edit).id()));
            case "record" ->
                ids.put(name, records.create(caller, edit).summary().number());
            case "edit" -> records.edit(caller, new RecordId(id(ids, name)), edit, Precondition.ANYTHING);
            case "share" -> shares.share(caller, new RecordId(id(ids, name)), edit, Precondition.ANYTHING);
            case "attach" -> attach(caller, id(ids, name), edit);
            case "reply" ->
                conversations.reply(
                        caller,
                        new RecordId(id(ids, name)),
                        ShareId.of(conversations
                                .list(caller, new RecordId(id(ids, name)))
                                .getLast()
                                .share()
                                .id()),
                        edit);
            case "deputy" -> deputies.put(caller, caller.username(), name, edit);
            case "returns" -> deputies.remove(caller, caller.username(), name);
            case "view" -> view(caller, id(ids, name), step.getBoolean("refused", false));
            case "user" ->
                accounts.patch(caller, name, edit, RecordTransfers.Transfer.STAY.key(), Precondition.ANYTHING);
            case "members" -> organisation.saveSet(caller, Party.of(name), edit, Precondition.ANYTHING);
            case "recover" -> recovery.recover(caller, new RecordId(id(ids, name)), edit, Precondition.ANYTHING);
            case "campaign" ->
                ids.put("campaign", Long.toString(campaigns.start(caller, edit).id()));
            case "decide" -> reviews.decide(caller, edit.set("items", reviewItems(caller, step.getString("party"))));
            case "close" -> campaigns.close(caller, new CampaignId(id(ids, "campaign")));
            default -> throw new IllegalArgumentException("Unknown step: " + step);
        }
    }

    private void attach(Caller caller, String recordId, Edit file) {
        try {
            uploads.upload(
                    caller,
                    new RecordId(recordId),
                    file.text("file"),
                    new ByteArrayInputStream(
                            String.valueOf(file.text("content")).getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void view(Caller caller, String recordId, boolean refused) {
        try {
            records.get(caller, new RecordId(recordId));
        } catch (Refusal refusal) {
            if (!refused) {
                throw refusal;
            }
        }
    }

    /** The caller's items for shares with that party. */
    private List<String> reviewItems(Caller caller, String party) {
        return reviews.pending(caller)
                .batches()
                .flatMap(List::stream)
                .filter(item -> item.party().party().toString().equals(party))
                .map(item -> Long.toString(item.id()))
                .toList();
    }

    private static String id(Map<String, String> ids, String name) {
        return Objects.requireNonNull(ids.get(name), name);
    }

    private static List<JsonObject> items(JsonObject demo, String part) {
        return demo.getJsonArray(part).getValuesAs(JsonObject.class);
    }
}
