package org.kartotek.records.plans;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The items of one kind in a plan. It knows which of them differ from what has been stored. */
public final class PlanPart<K, V> {
    private final Map<K, V> wanted = new LinkedHashMap<>();
    private final Map<K, V> stored = new HashMap<>();
    private final Set<K> touched = new LinkedHashSet<>();

    PlanPart() {}

    public void put(K key, V value) {
        wanted.put(key, value);
        touched.add(key);
    }

    public void remove(K key) {
        if (wanted.remove(key) != null) {
            touched.add(key);
        }
    }

    public Optional<V> find(K key) {
        return Optional.ofNullable(wanted.get(key));
    }

    /** In the order in which they were put. */
    public Map<K, V> all() {
        return Collections.unmodifiableMap(wanted);
    }

    public int size() {
        return wanted.size();
    }

    void clear() {
        touched.addAll(wanted.keySet());
        wanted.clear();
    }

    /** The keys whose stored item is no longer wanted as it is. */
    List<K> outdated() {
        return touched.stream()
                .filter(key -> stored.containsKey(key) && !stored.get(key).equals(wanted.get(key)))
                .toList();
    }

    /** The keys whose item has yet to be stored, once the outdated ones have been deleted. */
    List<K> missing() {
        touched.removeIf(key -> Objects.equals(stored.get(key), wanted.get(key)));
        return List.copyOf(touched);
    }

    V get(K key) {
        return Objects.requireNonNull(wanted.get(key));
    }

    void markAsStored(K key) {
        stored.put(key, get(key));
        touched.remove(key);
    }

    void markAsDeleted(K key) {
        stored.remove(key);
    }
}
