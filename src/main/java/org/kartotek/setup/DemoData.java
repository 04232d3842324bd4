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
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.common.Caller;
import org.kartotek.common.Edit;
import org.kartotek.common.Expected;
import org.kartotek.common.JsonEdits;
import org.kartotek.common.YamlResources;
import org.kartotek.identity.AccountService;
import org.kartotek.organisation.OrganisationService;
import org.kartotek.records.CaseService;
import org.kartotek.records.RecordService;
import org.kartotek.records.ShareService;
import org.kartotek.records.UploadService;
import org.kartotek.store.Clock;

/** Fills an empty installation with a fictional municipality, through the same services that people use. */
@ApplicationScoped
public class DemoData {
    static final Duration AGE = Duration.ofDays(120);
    private static final Caller ADMIN = new Caller("admin");
    private static final String AUTHORITY = "lindeby";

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
    private Clock clock;

    /** Each step of the script is made by one of the cast, some days ago. */
    void create() {
        Instant now = clock.now();
        clock.backdate(now.minus(AGE), this::createOrganisation);
        Map<String, String> ids = new HashMap<>();
        for (JsonObject step : script()) {
            clock.backdate(
                    now.minus(Duration.ofDays(step.getInt("daysAgo")))
                            .minus(Duration.ofMinutes(step.toString().length() % 300)),
                    () -> play(step, ids));
        }
    }

    private void createOrganisation() {
        unit(AUTHORITY, "Lindeby Municipality (fictional)", null);
        unit("secretariat", "Council Secretariat", AUTHORITY);
        unit("hr", "Human Resources", AUTHORITY);
        unit("payroll", "Payroll", "hr");
        unit("it", "IT and Digital Services", AUTHORITY);
        unit("planning", "Planning and Building", AUTHORITY);
        for (DemoCast.Member member : DemoCast.MEMBERS) {
            accounts.put(
                    ADMIN,
                    member.username(),
                    new Edit()
                            .set("name", member.name())
                            .set("units", member.units())
                            .set("roles", member.roles())
                            .set("limited", member.limited())
                            .set("password", DemoCast.PASSWORD),
                    null,
                    Expected.ABSENT);
        }
        set("group:staff-matters", "Staff matters", "anna", "erik");
        set("group:procurement", "Procurement", "carl", "fay", "hanne");
        set("team:harbour", "Harbour project", "dina", "fay", "gus", "carl");
    }

    private void play(JsonObject step, Map<String, String> ids) {
        Caller caller = new Caller(step.getString("as"));
        Edit edit = JsonEdits.of(step.getJsonObject("with"));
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
            case "edit" -> records.edit(caller, Objects.requireNonNull(ids.get(name)), edit, Expected.ANYTHING);
            case "share" -> shares.share(caller, Objects.requireNonNull(ids.get(name)), edit, Expected.ANYTHING);
            case "attach" -> attach(caller, Objects.requireNonNull(ids.get(name)), edit);
            default -> throw new IllegalArgumentException("Unknown step: " + step);
        }
    }

    private void attach(Caller caller, String recordId, Edit file) {
        try {
            uploads.upload(
                    caller,
                    recordId,
                    file.text("file"),
                    new ByteArrayInputStream(
                            String.valueOf(file.text("content")).getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void unit(String key, String name, @Nullable String parent) {
        organisation.saveUnit(ADMIN, key, new Edit().set("name", name).set("parent", parent), Expected.ABSENT);
    }

    private void set(String party, String name, String... members) {
        organisation.saveSet(
                ADMIN,
                Party.of(party),
                new Edit().set("name", name).set("authority", AUTHORITY).set("members", List.of(members)),
                Expected.ABSENT);
    }

    private static List<JsonObject> script() {
        return YamlResources.read("/org/kartotek/setup/demo.yaml")
                .getJsonArray("steps")
                .getValuesAs(JsonObject.class);
    }
}
