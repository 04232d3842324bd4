package org.kartotek.imports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Restriction;
import org.kartotek.common.Limits;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.imports.mapping.ImportRow;
import org.kartotek.organisation.SaveResult;
import org.kartotek.records.model.CaseDetails;
import org.kartotek.records.model.Holder;
import org.kartotek.records.model.Status;

/** Imports cases. A case that exists already is left as it is. */
final class CaseImport {
    private CaseImport() {}

    static void run(ImportRun run, TargetAuthority target, ImportWriter writer) {
        List<ImportWriter.KnownCase> known = writer.cases(target.authority());
        Set<String> numbers = known.stream()
                .map(found -> TextFolding.comparableName(found.number()))
                .collect(Collectors.toCollection(HashSet::new));
        Set<String> fingerprints = known.stream()
                .flatMap(found -> Stream.ofNullable(found.importKey()))
                .collect(Collectors.toSet());
        Function<ImportRow, Optional<LocalDate>> dates = run.dates("date");
        List<ImportWriter.NewCase> checked = new ArrayList<>();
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
            CaseDetails details = details(target, row, dates.apply(row).orElse(null));
            checked.add(new ImportWriter.NewCase(number, details, fingerprint));
            unreachable.addCase(details);

            run.count(SaveResult.Outcome.CREATED);
        });
        run.report(unreachable);
        run.store(
                checked,
                batch -> writer.storeCases(target.importer().username(), target.authority(), batch, numbers::contains));
    }

    private static CaseDetails details(TargetAuthority target, ImportRow row, @Nullable LocalDate date) {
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
                restriction);
        ImportWriter.checkLockOut(target.organisation(), details);
        return details;
    }
}
