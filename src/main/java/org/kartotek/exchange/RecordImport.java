package org.kartotek.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.Restriction;
import org.kartotek.common.Edit;
import org.kartotek.common.Folding;
import org.kartotek.common.Input;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.Sha256;
import org.kartotek.organisation.Saved;
import org.kartotek.records.Body;
import org.kartotek.records.Holder;
import org.kartotek.records.Intake;
import org.kartotek.records.Metadata;
import org.kartotek.records.NewRecord;
import org.kartotek.records.RecordAccess;

/** Imports records. One that is there already is left as it is. */
final class RecordImport {
    private final ImportRun run;
    private final Destination destination;
    private final Intake intake;
    private final Level defaultLevel;
    private final Map<String, Intake.KnownCase> cases = new HashMap<>();

    RecordImport(ImportRun run, Destination destination, Intake intake, Level defaultLevel) {
        this.run = run;
        this.destination = destination;
        this.intake = intake;
        this.defaultLevel = defaultLevel;
        intake.cases(destination.authority()).forEach(known -> cases.put(Folding.name(known.number()), known));
    }

    void run() {
        Set<String> imported = intake.recordKeys(destination.authority());
        List<NewRecord> checked = new ArrayList<>();
        run.eachRow(row -> {
            String externalId = Input.blankToNull(Input.optional("externalId", row.value("externalId"), Limits.NAME));
            if (externalId != null) {
                run.claim(row, "externalId", externalId);
            }
            String key = externalId == null ? run.fingerprint(row) : Sha256.of(externalId);
            if (imported.contains(key)) {
                run.count(Saved.Outcome.UNCHANGED);
                return;
            }
            checked.add(read(row, externalId, key));
            run.count(Saved.Outcome.CREATED);
        });
        run.store(checked, batch -> intake.storeRecords(destination.importer().username(), batch));
    }

    private NewRecord read(Row row, @Nullable String externalId, String key) {
        Intake.KnownCase onCase = row.given("case")
                .map(number -> Optional.ofNullable(cases.get(Folding.name(number)))
                        .orElseThrow(() -> Refusal.invalid("case", "unknown_case", Input.quoted(number))))
                .orElse(null);
        Metadata metadata = Metadata.blank(null)
                .with(new Edit()
                        .set("title", row.value("title"))
                        .set("date", row.date())
                        .set("status", run.status(row).key()));
        Body body = Body.plain(row.value("text"));
        Level level = row.given("level")
                .map(value -> Input.choice("level", Folding.name(value), Level.class))
                .orElse(defaultLevel);
        Restriction restriction = new Restriction(destination.parties(row, "restriction"));
        List<Party> participants = destination.parties(row, "participants");
        participants.forEach(party -> destination.notImporter("participants", party));
        Holder holder = destination.holder(row, onCase == null ? null : onCase.holder());

        Intake.checkLockOut(
                destination.directory(),
                new RecordFacts(
                        destination.authority(),
                        level,
                        holder.responsible(),
                        holder.unit(),
                        restriction,
                        onCase == null ? Restriction.NONE : onCase.restriction(),
                        List.of()));
        RecordAccess access = new RecordAccess(
                level, holder.responsible(), holder.unit(), restriction, onCase == null ? null : onCase.id(), true);
        return new NewRecord(destination.authority(), metadata, access, body, participants, externalId, key);
    }
}
