package org.kartotek.imports;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.kartotek.access.Party;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.imports.mapping.ImportRow;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.editing.UnitChange;
import org.kartotek.organisation.editing.UnitEditor;

/** Imports units, whose parents may come in any order. */
final class UnitImport {
    private final ImportRun run;
    private final TargetAuthority target;
    private final UnitEditor editor;
    private final Map<String, ImportRow> pending = new LinkedHashMap<>();
    private final Map<String, String> parents = new LinkedHashMap<>();

    UnitImport(ImportRun run, TargetAuthority target, UnitEditor editor) {
        this.run = run;
        this.target = target;
        this.editor = editor;
    }

    void run() {
        Set<String> keysInFile =
                run.column("key").map(TextFolding::comparableName).collect(Collectors.toSet());
        run.eachRow(row -> {
            String key = key(row, keysInFile);
            run.claim(row, "key", key);
            pending.put(key, row);
        });
        pending.forEach((key, row) -> target.names().add(Party.unit(key), row.value("name")));
        pending.forEach((key, row) -> run.attempt(row, () -> parents.put(key, parent(key, row))));
        Map<String, List<String>> below =
                parents.keySet().stream().filter(this::waitsForParent).collect(Collectors.groupingBy(this::parentOf));
        Deque<String> ready = parents.keySet().stream()
                .filter(key -> !waitsForParent(key))
                .sorted(Comparator.comparing(key -> !key.equals(target.authority())))
                .collect(Collectors.toCollection(ArrayDeque::new));
        for (String key = ready.poll(); key != null; key = ready.poll()) {
            if (save(key)) {
                ready.addAll(below.getOrDefault(key, List.of()));
            }
            parents.remove(key);
        }
        reportUnplaced();
    }

    private String key(ImportRow row, Set<String> keysInFile) {
        String name = Input.required("name", row.value("name"), Limits.NAME);
        return row.key("key")
                .or(() ->
                        target.names().find("name", name, TargetAuthority.UNITS).map(Party::key))
                .orElseGet(() -> {
                    Party unit = target.names().unusedKey(Party.Kind.UNIT, name, keysInFile::contains);
                    target.names().add(unit, name);
                    return unit.key();
                });
    }

    private String parent(String key, ImportRow row) {
        if (!row.mapping().fills("parent")) {
            return target.organisation().unit(key).map(Unit::parent).orElse(target.authority());
        }
        return row.given("parent")
                .map(text -> {
                    if (text.matches("(?s).+[;|\\n].+")
                            && target.names()
                                    .find("parent", text, TargetAuthority.UNITS)
                                    .isEmpty()) {
                        throw Refusal.invalid("parent", "invalid_value.parents", Input.quoted(text));
                    }
                    return target.unit("parent", text);
                })
                .filter(parent -> !parent.equals(key))
                .orElse(target.authority());
    }

    private boolean waitsForParent(String key) {
        return pending.containsKey(parentOf(key)) && !parentOf(key).equals(target.authority());
    }

    private boolean save(String key) {
        return run.attempt(rowOf(key), () -> {
            target.checkIsNotInOtherAuthority(Party.unit(key));
            String parent = key.equals(parentOf(key)) ? null : parentOf(key);
            UnitChange change = UnitChange.of(rowOf(key).value("name"), parent);
            run.count(editor.save(target.importer(), key, change).outcome());
        });
    }

    /** Reports the units that were not saved: those in a circle of parents, and those under a circle or under a row with a problem. */
    private void reportUnplaced() {
        Set<String> inCircles = new HashSet<>();
        Map<String, String> reachedFrom = new HashMap<>();
        for (String start : parents.keySet()) {
            String unit = start;
            while (parents.containsKey(unit) && reachedFrom.putIfAbsent(unit, start) == null) {
                unit = parentOf(unit);
            }
            while (start.equals(reachedFrom.get(unit)) && inCircles.add(unit)) {
                unit = parentOf(unit);
            }
        }
        Map<String, String> causes = new HashMap<>();
        parents.forEach((key, parent) -> {
            if (inCircles.contains(key)) {
                run.addProblem(rowOf(key), refusalNaming(parent, "unit_cycle.import"));
            } else {
                String cause = causeAbove(key, inCircles, causes);
                run.addProblem(
                        rowOf(key),
                        refusalNaming(cause, "unknown_party.parent"),
                        rowOf(cause).line().number());
            }
        });
    }

    /** Finds the nearest unit above that has a problem of its own. The answer is remembered for the units on the way, since a chain can be long. */
    private String causeAbove(String key, Set<String> inCircles, Map<String, String> known) {
        List<String> passed = new ArrayList<>();
        String unit = key;
        while (parents.containsKey(unit) && !inCircles.contains(unit) && !known.containsKey(unit)) {
            passed.add(unit);
            unit = parentOf(unit);
        }
        String cause = known.getOrDefault(unit, unit);
        passed.forEach(below -> known.put(below, cause));
        return cause;
    }

    private Refusal refusalNaming(String unit, String message) {
        return Refusal.invalid(
                "parent",
                message,
                Input.quoted(rowOf(unit).value("name")),
                Long.toString(rowOf(unit).line().number()));
    }

    private String parentOf(String key) {
        return Objects.requireNonNull(parents.get(key));
    }

    private ImportRow rowOf(String key) {
        return Objects.requireNonNull(pending.get(key));
    }
}
