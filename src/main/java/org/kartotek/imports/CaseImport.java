package org.kartotek.imports;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Restriction;
import org.kartotek.common.Limits;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.imports.mapping.ImportRow;
import org.kartotek.organisation.SaveResult;
import org.kartotek.records.correspondents.CorrespondentRole;
import org.kartotek.records.correspondents.Correspondents;
import org.kartotek.records.model.CaseDetails;
import org.kartotek.records.model.Holder;
import org.kartotek.records.model.ImportedCase;
import org.kartotek.records.model.Status;
import org.kartotek.records.plans.Plan;

/** Imports cases. A case that exists already is left as it is. */
final class CaseImport {
    private CaseImport() {}

    static void plan(ImportRun run, TargetAuthority target, StoredKeys.Cases known, Plan plan) {
        Set<String> numbers = new HashSet<>(known.ids().keySet());
        Set<String> fingerprints = known.importKeys();
        Function<ImportRow, Optional<LocalDate>> dates = run.dates("date");
        Function<ImportRow, Optional<LocalDate>> deadlines = run.dates("deadline");
        UnreachableCases unreachable = new UnreachableCases(target.organisation(), target.authority());
        run.eachRow(row -> {
            String number = row.identifier("number", Limits.NUMBER).orElse(null);
            String fingerprint = number == null ? run.fingerprint(row) : null;
            if (number != null) {
                run.claim(row, "number", TextFolding.comparableName(number));
            }
            if (number == null
                    ? fingerprints.contains(fingerprint)
                    : !numbers.add(TextFolding.comparableName(number))) {
                run.count(SaveResult.Outcome.UNCHANGED);
                return;
            }
            CaseDetails details = details(
                    target,
                    row,
                    dates.apply(row).orElse(null),
                    deadlines.apply(row).orElse(null));
            String key = number == null ? "row " + fingerprint : keyOf(number);
            plan.newCases().put(key, new ImportedCase(target.authority(), number, details, fingerprint));
            unreachable.addCase(details);

            run.count(SaveResult.Outcome.CREATED);
        });
        run.report(unreachable);
        plan.setTakenCaseNumbers(numbers);
    }

    private static String keyOf(String number) {
        return "number " + TextFolding.comparableName(number);
    }

    private static CaseDetails details(
            TargetAuthority target, ImportRow row, @Nullable LocalDate date, @Nullable LocalDate deadline) {
        String title = Input.required("title", row.value("title"), Limits.TITLE);

        Restriction restriction = new Restriction(target.parties(row, "restriction"));
        Holder holder = target.holder(row, null);
        CaseDetails details = new CaseDetails(
                title,
                row.choice("status", Status.OPEN),
                date,
                holder.responsible(),
                holder.unit(),
                target.grantees(row, "supplementaryManagers"),
                restriction,
                deadline,
                Correspondents.checked(row.correspondents(CorrespondentRole.ON_CASES), CorrespondentRole.ON_CASES));
        target.checkLockOut(details);
        return details;
    }
}
