package org.kartotek.imports;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.kartotek.access.Party;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.imports.mapping.ImportRow;
import org.kartotek.organisation.UserSet;
import org.kartotek.organisation.editing.SetChange;
import org.kartotek.organisation.editing.SetEditor;

/** Imports teams or groups, from a row for each set or a row for each member. The file's members replace the set's present ones. */
record SetImport(ImportRun run, TargetAuthority target, SetEditor editor, Party.Kind kind) {
    private static final Set<Party.Kind> USERS = EnumSet.of(Party.Kind.USER);

    void importAll() {
        Set<String> keysInFile =
                run.column("key").map(TextFolding::comparableName).collect(Collectors.toSet());
        Map<Party, List<ImportRow>> sets = new LinkedHashMap<>();
        run.eachRow(row -> {
            Party set = party(row, keysInFile);
            members(row);
            sets.computeIfAbsent(set, key -> new ArrayList<>()).add(row);
        });
        Map<Party, Long> firstFailedLine = new HashMap<>();
        for (ImportRow row : run.failedRows()) {
            try {
                firstFailedLine.putIfAbsent(party(row, keysInFile), row.line().number());
            } catch (Refusal alreadyReported) {
                // The row names no set, so no set fails because of it.
            }
        }
        sets.forEach((set, rows) -> {
            Long cause = firstFailedLine.get(set);
            // The whole set fails. Saving its other rows would drop a member, and so would importing the corrected row
            // alone.
            if (cause != null) {
                Refusal otherRow = Refusal.invalid("members", "invalid_value.otherRow", cause.toString());
                rows.forEach(row -> run.addProblem(row, otherRow, cause));
                return;
            }
            try {
                save(set, rows);

            } catch (Refusal refusal) {
                rows.forEach(row -> run.attempt(row, () -> {
                    throw refusal;
                }));
            }
        });
    }

    private Party party(ImportRow row, Set<String> keysInFile) {
        return row.key("key").map(key -> new Party(kind, key)).orElseGet(() -> {
            String name = Input.required("name", row.value("name"), Limits.NAME);
            return target.names().find("name", name, Set.of(kind)).orElseGet(() -> {
                Party set = target.names().unusedKey(kind, name, keysInFile::contains);
                target.names().add(set, name);
                return set;
            });
        });
    }

    private List<String> members(ImportRow row) {
        return row.list("members").stream()
                .map(text -> target.names().require("members", text, USERS).key())
                .toList();
    }

    private void save(Party set, List<ImportRow> rows) {
        target.checkIsNotInOtherAuthority(set);
        Optional<UserSet> before = target.organisation().set(set);
        List<String> names =
                rows.stream().flatMap(row -> row.given("name").stream()).toList();
        if (names.stream().map(TextFolding::comparableName).distinct().count() > 1) {
            throw Refusal.invalid("name", "invalid_value.twoNames", Input.quoted(set.key()));
        }
        String name = names.isEmpty() ? before.map(UserSet::name).orElse(null) : names.getFirst();
        List<String> members = rows.getFirst().mapping().fills("members")
                ? rows.stream().flatMap(row -> members(row).stream()).toList()
                : before.map(UserSet::members).orElse(List.of());
        SetChange change = SetChange.of(name, target.authority(), members);
        run.count(editor.save(target.importer(), set, change).outcome());
    }
}
