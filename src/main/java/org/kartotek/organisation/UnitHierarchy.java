package org.kartotek.organisation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.kartotek.common.TextFolding;

/** Units by their parents. Children are in the order of their names. */
public final class UnitHierarchy {

    private final Map<String, Unit> byKey;
    private final Map<String, List<Unit>> children;

    public UnitHierarchy(List<Unit> units) {
        byKey = units.stream().collect(Collectors.toMap(Unit::key, unit -> unit));
        children = units.stream()
                .sorted(Comparator.comparing(unit -> TextFolding.sortKey(unit.name())))
                .collect(Collectors.groupingBy(unit -> Objects.toString(unit.parent(), "")));
    }

    public List<Unit> authorities() {
        return childrenOf("");
    }

    public List<Unit> childrenOf(String key) {
        return children.getOrDefault(key, List.of());
    }

    /** The keys of the unit and of all below it. */
    public Set<String> branch(String key) {
        Set<String> keys = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(key));
        while (!waiting.isEmpty()) {
            keys.add(waiting.getFirst());
            childrenOf(waiting.removeFirst()).forEach(child -> waiting.add(child.key()));
        }
        return keys;
    }

    /** From the authority down to the unit. It is empty for an unknown key. */
    public List<Unit> pathTo(String key) {
        List<Unit> path = new ArrayList<>();
        for (Unit unit = byKey.get(key); unit != null; unit = byKey.get(Objects.toString(unit.parent(), ""))) {
            path.addFirst(unit);
        }
        return path;
    }
}
