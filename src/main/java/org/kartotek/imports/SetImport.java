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

/** Imports teams or groups, from a row for each or a row for each member. The file's members replace those there are. */
record SetImport(ImportRun run, TargetAuthority destination, SetEditor editor, Party.Kind kind) {
    private static final Set<Party.Kind> USERS = EnumSet.of(Party.Kind.USER);

    void importAll() {
        Set<String> given = run.column("key").map(TextFolding::name).collect(Collectors.toSet());
        Map<Party, List<ImportRow>> sets = new LinkedHashMap<>();
        run.eachRow(importRow -> {
            Party set = party(importRow, given);
            members(importRow);
            sets.computeIfAbsent(set, key -> new ArrayList<>()).add(importRow);
        });
        Map<Party, Long> spoiled = new HashMap<>();
        for (ImportRow importRow : run.faulty()) {
            try {
                spoiled.putIfAbsent(party(importRow, given), importRow.line().number());
            } catch (Refusal alreadyReported) {
                // The row names no set, so it spoils none.
            }
        }
        sets.forEach((set, rows) -> {
            Long cause = spoiled.get(set);
            // Saving the rest would drop a member, and so would importing the corrected row alone.
            if (cause != null) {
                Refusal otherRow = Refusal.invalid("members", "invalid_value.otherRow", cause.toString());
                rows.forEach(importRow -> run.problem(importRow, otherRow, cause));
                return;
            }
            try {
                save(set, rows);

            } catch (Refusal refusal) {
                rows.forEach(importRow -> run.attempt(importRow, () -> {
                    throw refusal;
                }));
            }
        });
    }

    private Party party(ImportRow importRow, Set<String> given) {
        return importRow.key("key").map(key -> new Party(kind, key)).orElseGet(() -> {
            String name = Input.required("name", importRow.value("name"), Limits.NAME);
            return destination.names().find("name", name, Set.of(kind)).orElseGet(() -> {
                Party set = destination.names().free(kind, name, given::contains);
                destination.names().add(set, name);
                return set;
            });
        });
    }

    private List<String> members(ImportRow importRow) {
        return importRow.list("members").stream()
                .map(text -> destination.names().party("members", text, USERS).key())
                .toList();
    }

    private void save(Party set, List<ImportRow> rows) {
        destination.checkIsOwn(set);
        Optional<UserSet> before = destination.directory().set(set);
        List<String> names = rows.stream()
                .flatMap(importRow -> importRow.given("name").stream())
                .toList();
        if (names.stream().map(TextFolding::name).distinct().count() > 1) {
            throw Refusal.invalid("name", "invalid_value.twoNames", Input.quoted(set.key()));
        }
        String name = names.isEmpty() ? before.map(UserSet::name).orElse(null) : names.getFirst();
        List<String> members = rows.getFirst().mapping().fills("members")
                ? rows.stream().flatMap(row -> members(row).stream()).toList()
                : before.map(UserSet::members).orElse(List.of());
        SetChange change = SetChange.of(name, destination.authority(), members);
        run.count(editor.save(destination.importer(), set, change).outcome());
    }
}
