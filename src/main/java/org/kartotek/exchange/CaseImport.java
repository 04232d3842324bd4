package org.kartotek.exchange;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.Restriction;
import org.kartotek.common.Folding;
import org.kartotek.common.Input;
import org.kartotek.common.Limits;
import org.kartotek.organisation.Saved;
import org.kartotek.records.CaseDetails;
import org.kartotek.records.Holder;
import org.kartotek.records.Intake;

/** Imports cases. One that is there already is left as it is. */
final class CaseImport {
    private CaseImport() {}

    static void run(ImportRun run, Destination destination, Intake intake) {
        List<Intake.KnownCase> known = intake.cases(destination.authority());
        Set<String> numbers = known.stream()
                .map(found -> Folding.name(found.number()))
                .collect(Collectors.toCollection(HashSet::new));
        Set<String> fingerprints = known.stream()
                .flatMap(found -> Stream.ofNullable(found.importKey()))
                .collect(Collectors.toSet());
        List<Intake.NewCase> checked = new ArrayList<>();
        run.eachRow(row -> {
            String number = Input.blankToNull(Input.optional("number", row.value("number"), Limits.NUMBER));
            String fingerprint = number == null ? run.fingerprint(row) : null;
            if (number != null) {
                run.claim(row, "number", Folding.name(number));
            }
            if (number == null ? fingerprints.contains(fingerprint) : !numbers.add(Folding.name(number))) {
                run.count(Saved.Outcome.UNCHANGED);
                return;
            }
            checked.add(new Intake.NewCase(number, details(run, destination, row), fingerprint));
            run.count(Saved.Outcome.CREATED);
        });
        run.store(
                checked,
                batch -> intake.storeCases(
                        destination.importer().username(), destination.authority(), batch, numbers::contains));
    }

    private static CaseDetails details(ImportRun run, Destination destination, Row row) {
        String title = Input.required("title", row.value("title"), Limits.TITLE);
        LocalDate date = Input.date("date", row.date());
        Restriction restriction = new Restriction(destination.parties(row, "restriction"));
        Holder holder = destination.holder(row, null);
        CaseDetails details = new CaseDetails(
                title, run.status(row), date, holder.responsible(), holder.unit(), List.of(), restriction);
        Intake.checkLockOut(destination.directory(), details);
        return details;
    }
}
