package org.kartotek.store;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceConfiguration;
import jakarta.persistence.Query;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.kartotek.records.storage.StoredBody;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.records.storage.StoredGrant;
import org.kartotek.records.storage.StoredRecord;

/** Times {@link DetachedEntityReader} beside EclipseLink. Both run the statements of {@link EntityLoader}, on the same connection. */
public final class MapperTimes {
    private enum Mapper {
        ENTITY_READER(Map.of()),
        TRACKED(Map.of()),
        READ_ONLY(Map.of("eclipselink.read-only", true)),
        NO_CACHE(Map.of("eclipselink.maintain-cache", false)),
        READ_ONLY_NO_CACHE(Map.of("eclipselink.read-only", true, "eclipselink.maintain-cache", false));

        @SuppressWarnings("ImmutableEnumChecker")
        final Map<String, Object> hints;

        Mapper(Map<String, Object> hints) {
            this.hints = hints;
        }
    }

    private interface Load {
        void with(Mapper mapper) throws SQLException;
    }

    private final EntityManagerFactory factory;
    private final EntityManager entities;
    private final int records;
    private final Random random = new Random(1);
    private final Set<String> namedQueries = new HashSet<>();
    private final Map<String, List<Double>> times = new TreeMap<>();

    private MapperTimes(EntityManagerFactory factory, EntityManager entities, int records) {
        this.factory = factory;
        this.entities = entities;
        this.records = records;
    }

    /** Returns the milliseconds of each series, for a database whose records have the ids from 1 to {@code records}. */
    public static Map<String, List<Double>> measure(int records) throws SQLException {
        PersistenceConfiguration unit = new PersistenceConfiguration("mappers")
                .property("jakarta.persistence.nonJtaDataSource", new ConnectionFactory())
                .property("eclipselink.cache.shared.default", "false")
                .property("jakarta.persistence.validation.mode", "NONE")
                .property("eclipselink.weaving", "false")
                .property("eclipselink.logging.level", "WARNING");
        List.of(StoredRecord.class, StoredCase.class, StoredGrant.class, StoredBody.class)
                .forEach(unit::managedClass);
        try (EntityManagerFactory factory = unit.createEntityManagerFactory();
                EntityManager entities = factory.createEntityManager()) {
            entities.getTransaction().begin();
            MapperTimes times = new MapperTimes(factory, entities, records);
            times.inTurns("page-25", 1_500, mapper -> times.loadPage(mapper, 25));
            times.inTurns("page-1000", 90, mapper -> times.loadPage(mapper, 1_000));
            times.inTurns("index-10000", 45, mapper -> times.loadForIndex(mapper, 10_000));
            entities.getTransaction().rollback();
            return times.times;
        }
    }

    /** The mappers take turns in a random order. The first third of the rounds warms up and does not count. */
    private void inTurns(String name, int rounds, Load load) throws SQLException {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        List<Mapper> mappers = new ArrayList<>(List.of(Mapper.values()));
        for (int round = 0; round < rounds; round++) {
            Collections.shuffle(mappers, random);
            for (Mapper mapper : mappers) {
                long wall = System.nanoTime();
                long cpu = threads.getCurrentThreadCpuTime();
                load.with(mapper);
                entities.clear();
                if (round >= rounds / 3) {
                    add("mappers." + name + ".cpu." + mapper, threads.getCurrentThreadCpuTime() - cpu);
                    add("mappers." + name + ".wall." + mapper, System.nanoTime() - wall);
                }
            }
        }
    }

    private void add(String series, long nanoseconds) {
        times.computeIfAbsent(series, any -> new ArrayList<>()).add(nanoseconds / 1e6);
    }

    /** Loads random records with their cases and grants, as a list does. */
    private void loadPage(Mapper mapper, int size) throws SQLException {
        List<Long> ids =
                random.longs(1, records + 1L).distinct().limit(size).boxed().toList();
        List<StoredRecord> found = load(mapper, StoredRecord.class, "id", ids);
        List<Long> caseIds = found.stream()
                .map(record -> Objects.requireNonNull(record.access().caseId()))
                .toList();
        load(mapper, StoredCase.class, "id", caseIds);
        load(mapper, StoredGrant.class, "record_id", ids);
        requireAll(ids, found);
    }

    /** Loads consecutive records with their texts and grants, in batches, as the building of the indexes does. */
    private void loadForIndex(Mapper mapper, int size) throws SQLException {
        long first = random.nextLong(1, records - size);
        for (List<Long> ids : EntityLoader.batches(
                        LongStream.range(first, first + size).boxed().toList())
                .toList()) {
            requireAll(ids, load(mapper, StoredRecord.class, "id", ids));
            requireAll(ids, load(mapper, StoredBody.class, "record_id", ids));
            load(mapper, StoredGrant.class, "record_id", ids);
            entities.clear();
        }
    }

    private static void requireAll(List<Long> ids, List<?> found) {
        if (found.size() != ids.size()) {
            throw new IllegalStateException(found.size() + " rows were loaded for " + ids.size() + " ids.");
        }
    }

    private <T> List<T> load(Mapper mapper, Class<T> type, String column, List<Long> keys) throws SQLException {
        List<T> found = new ArrayList<>();
        for (EntityLoader.Selection selection : EntityLoader.selections(type, column, keys)) {
            List<?> rows = mapper == Mapper.ENTITY_READER
                    ? byEntityReader(type, selection)
                    : byEclipseLink(mapper, type, selection);
            rows.forEach(row -> found.add(type.cast(row)));
        }
        return found;
    }

    private List<?> byEntityReader(Class<?> type, EntityLoader.Selection selection) throws SQLException {
        DetachedEntityReader<?> reader = DetachedEntityReader.of(type);
        List<Object> found = new ArrayList<>();
        try (PreparedStatement statement =
                entities.unwrap(Connection.class).prepareStatement("SELECT " + reader.columns + selection.from())) {
            for (int i = 0; i < selection.values().size(); i++) {
                statement.setObject(i + 1, selection.values().get(i));
            }
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    found.add(reader.read(rows));
                }
            }
        }
        return found;
    }

    /** Each statement is a named query, so that EclipseLink parses it only once. */
    private List<?> byEclipseLink(Mapper mapper, Class<?> type, EntityLoader.Selection selection) {
        String name = mapper + selection.from();
        if (namedQueries.add(name)) {
            Query definition = entities.createNativeQuery("SELECT *" + selection.from(), type);
            mapper.hints.forEach(definition::setHint);
            factory.addNamedQuery(name, definition);
        }
        Query query = entities.createNamedQuery(name);
        for (int i = 0; i < selection.values().size(); i++) {
            query.setParameter(i + 1, selection.values().get(i));
        }
        return query.getResultList();
    }
}
