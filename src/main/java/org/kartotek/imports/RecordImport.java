package org.kartotek.imports;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Grant;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.access.Reason;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.Restriction;
import org.kartotek.access.Right;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.Sha256;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Commands;
import org.kartotek.common.input.Input;
import org.kartotek.exports.XlsxExport;
import org.kartotek.imports.mapping.ImportRow;
import org.kartotek.imports.sheets.FileProblem;
import org.kartotek.organisation.SaveResult;
import org.kartotek.records.correspondents.CorrespondentRole;
import org.kartotek.records.model.Body;
import org.kartotek.records.model.CaseUpdate;
import org.kartotek.records.model.Holder;
import org.kartotek.records.model.ImportedRecord;
import org.kartotek.records.model.NewRecord;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.records.model.RecordType;
import org.kartotek.records.model.Status;
import org.kartotek.records.plans.Plan;

/** Imports records. One that is there already is left as it is. */
final class RecordImport {
    private final ImportRun run;
    private final TargetAuthority target;
    private final Level defaultLevel;
    private final UnreachableCases unreachable;
    private final Map<String, KnownCase> cases;
    private final Function<ImportRow, Optional<LocalDate>> dates;
    private final Function<ImportRow, Optional<LocalDate>> deadlines;

    /** {@code cases} holds those that the file names, by comparable number. */
    RecordImport(ImportRun run, TargetAuthority target, Map<String, KnownCase> cases, Level defaultLevel) {
        this.run = run;
        this.target = target;
        this.cases = cases;
        this.defaultLevel = defaultLevel;
        this.unreachable = new UnreachableCases(target.organisation(), target.authority());
        this.dates = run.dates("date");
        this.deadlines = run.dates("deadline");
    }

    /** {@code imported} holds the import keys of the records that are there. */
    void plan(Set<String> imported, Plan plan) {
        Set<String> unnamed = new TreeSet<>(run.documents().paths());
        run.eachRow(row -> {
            String externalId = row.identifier("externalId", Limits.NAME).orElse(null);
            if (externalId != null) {
                run.claim(row, "externalId", externalId);
            }
            String key = externalId == null ? run.fingerprint(row) : Sha256.of(externalId);
            List<String> files = row.list("files").stream()
                    .map(run.documents()::find)
                    .distinct()
                    .toList();
            files.forEach(unnamed::remove);
            if (imported.contains(key)) {
                run.count(SaveResult.Outcome.UNCHANGED);
                return;
            }
            plan.newRecords()
                    .put(
                            key,
                            new ImportedRecord(
                                    read(row, externalId, key, plan),
                                    files.stream()
                                            .map(run.documents()::document)
                                            .toList()));
            run.count(SaveResult.Outcome.CREATED);
        });
        if (!unnamed.isEmpty()) {
            run.warn(new FileProblem(
                    null,
                    Messages.text(
                            "import.warning.unnamedFiles",
                            unnamed.size(),
                            Input.quoted(unnamed.iterator().next()))));
        }
        run.report(unreachable);
    }

    private NewRecord read(ImportRow row, @Nullable String externalId, String key, Plan plan) {
        KnownCase onCase = row.identifier("case", Limits.NAME)
                .map(number -> Optional.ofNullable(cases.get(TextFolding.comparableName(number)))
                        .orElseThrow(() -> Refusal.invalid("case", "unknown_case", Input.quoted(number))))
                .orElse(null);
        RecordMetadata metadata = metadata(row);
        Body body = Body.plain(row.value("text"));
        if (XlsxExport.wasCut(body.content())) {
            run.warn(new FileProblem(row.line().number(), Messages.text("import.warning.cut")));
        }
        Level level = row.choice("level", defaultLevel);

        Restriction restriction = new Restriction(target.parties(row, "restriction"));
        boolean inherits = row.flag("inheritCaseRestriction").orElse(true) || onCase == null;
        List<Party> participants = target.grantees(row, "participants");
        Holder holder = target.holder(row, onCase == null ? null : onCase.holder());
        RecordFacts facts = new RecordFacts(
                target.authority(),
                level,
                holder.responsible(),
                holder.unit(),
                restriction,
                onCase != null && inherits ? onCase.restriction() : Restriction.NONE,
                participants.stream()
                        .map(party -> new Grant(Reason.PARTICIPANT, party, Right.READ, null))
                        .toList());
        target.checkLockOut(facts);
        if (onCase != null) {
            unreachable.addRecord(onCase, facts);
            if (!onCase.hasHeldRecord()) {
                plan.cases().put(onCase.id(), CaseUpdate.FIRST_RECORD);
            }
        }
        RecordAccess access = new RecordAccess(
                level, holder.responsible(), holder.unit(), restriction, onCase == null ? null : onCase.id(), inherits);
        return new NewRecord(target.authority(), metadata, access, body, participants, externalId, key);
    }

    private RecordMetadata metadata(ImportRow row) {
        RecordMetadata withoutTexts = RecordMetadata.of(
                Input.required("title", row.value("title"), Limits.TITLE),
                row.choice("type", RecordType.INTERNAL),
                row.choice("status", Status.OPEN),
                dates.apply(row).orElse(null),
                deadlines.apply(row).orElse(null));
        Map<String, String> texts = new HashMap<>();
        RecordMetadata.OPTIONAL_TEXTS.forEach(field -> texts.put(field, row.value(field)));
        return withoutTexts.with(Commands.of(RecordChange.class, texts)
                .with(RecordChange::correspondents, row.correspondents(CorrespondentRole.ON_RECORDS)));
    }
}
