package org.kartotek.organisation;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "unit")
public class StoredUnit {
    @Id
    @Column(name = "unit_key")
    private String key;

    private String name;
    private @Nullable String parent;

    private String heads;

    protected StoredUnit() {}

    public StoredUnit(Unit unit) {
        key = unit.key();
        name = unit.name();
        parent = unit.parent();
        heads = String.join(" ", unit.heads());
    }

    String key() {
        return key;
    }

    Unit toUnit(Map<String, StoredUnit> all) {
        StoredUnit top = this;
        // A move that commits during the read can make the rows look like a circle, so the steps are counted.
        for (int steps = 0; top.parent != null && steps < all.size(); steps++) {
            top = Objects.requireNonNull(all.get(top.parent));
        }
        return new Unit(key, name, parent, top.key, heads.isEmpty() ? List.of() : List.of(heads.split(" ", -1)));
    }
}
