package org.kartotek.exchange;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.kartotek.access.Party;
import org.kartotek.common.Edit;
import org.kartotek.common.Input;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.UnitEditor;

/** Imports units, whose parents may come in any order. */
final class UnitImport {
    private final ImportRun run;
    private final Destination destination;
    private final UnitEditor editor;
    private final Map<String, Row> pending = new LinkedHashMap<>();
    private final Set<String> saved = new HashSet<>();

    UnitImport(ImportRun run, Destination destination, UnitEditor editor) {
        this.run = run;
        this.destination = destination;
        this.editor = editor;
    }

    void run() {
        run.eachRow(row -> {
            String key = key(row);
            run.claim(row, "key", key);
            pending.put(key, row);
        });
        pending.forEach((key, row) -> destination.names().add(Party.unit(key), row.value("name")));

        Map<String, String> parents = new LinkedHashMap<>();
        pending.forEach((key, row) -> run.attempt(row, () -> parents.put(key, parent(key, row))));
        // Each pass saves the units whose parent is in place. What is left hangs under a circle or a faulty row.
        int left;
        do {
            left = parents.size();
            parents.entrySet().removeIf(unit -> saveIfPlaced(unit.getKey(), unit.getValue()));
        } while (parents.size() < left);
        parents.keySet().forEach(key -> {
            Row row = Objects.requireNonNull(pending.get(key));
            run.attempt(row, () -> {
                throw Refusal.invalid("parent", "unit_cycle.import", Input.quoted(row.value("parent")));
            });
        });
    }

    private String key(Row row) {
        String name = Input.required("name", row.value("name"), Limits.NAME);
        return row.given("key")
                .map(key -> Input.key("key", key.toLowerCase(Locale.ROOT)))
                .or(() -> destination
                        .names()
                        .find("name", name, Destination.UNITS)
                        .map(Party::key))
                .orElseGet(() -> {
                    String key = destination.names().freeUnitKey(name, pending::containsKey);
                    destination.names().add(Party.unit(key), name);
                    return key;
                });
    }

    private String parent(String key, Row row) {
        if (!row.mapping().fills("parent")) {
            return destination.directory().unit(key).map(Unit::parent).orElse(destination.authority());
        }
        return row.given("parent")
                .map(text -> destination.unit("parent", text))
                .filter(parent -> !parent.equals(key))
                .orElse(destination.authority());
    }

    private boolean saveIfPlaced(String key, String parent) {
        if (pending.containsKey(parent) && !saved.contains(parent) && !parent.equals(destination.authority())) {
            return false;
        }
        Row row = Objects.requireNonNull(pending.get(key));
        run.attempt(row, () -> {
            if (destination
                    .directory()
                    .unit(key)
                    .filter(unit -> !unit.authority().equals(destination.authority()))
                    .isPresent()) {
                throw Refusal.conflict("key_taken", Input.quoted(key));
            }
            run.count(editor.save(
                            destination.importer(),
                            key,
                            new Edit().set("name", row.value("name")).set("parent", key.equals(parent) ? null : parent))
                    .outcome());
            saved.add(key);
        });
        return true;
    }
}
