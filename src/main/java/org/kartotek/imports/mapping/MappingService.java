package org.kartotek.imports.mapping;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Sha256;
import org.kartotek.common.input.QueryStrings;
import org.kartotek.imports.file.ImportFile;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.editing.OrganisationService;

/** Remembers how each administrator mapped a file, for the next one with the same header. */
@Stateless
public class MappingService {
    /** Both are by field. */
    public record Remembered(Map<String, String> columns, Map<String, String> defaults) {}

    private static final int LENGTH = 32_000;

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private OrganisationService organisation;

    @Reads
    public Optional<Remembered> recall(Caller caller, ImportFile file) {
        return Optional.ofNullable(entities.find(RememberedMapping.class, id(caller, file)))
                .map(stored -> QueryStrings.read(stored.choices))
                .map(choices -> new Remembered(part(choices, file, "map."), part(choices, file, "default.")));
    }

    @Writes
    public void remember(Caller caller, ImportFile file, ImportOptions options) {
        Map<String, String> choices = new HashMap<>();
        options.columns().forEach((field, column) -> choices.put("map." + field, column));
        options.defaults().forEach((field, value) -> choices.put("default." + field, value));
        RememberedMapping mapping = new RememberedMapping(id(caller, file), QueryStrings.write(choices));
        if (mapping.choices.length() <= LENGTH) {
            entities.merge(mapping);
        }
    }

    private String id(Caller caller, ImportFile file) {
        organisation.requireRole(caller, Role.ADMINISTRATOR);
        return Sha256.of(Stream.concat(
                        Stream.of(caller.username(), file.kind().key()),
                        file.sheet().labels().stream().sorted())
                .toArray(String[]::new));
    }

    private static Map<String, String> part(Map<String, String> choices, ImportFile file, String prefix) {
        return file.fields().stream()
                .filter(field -> choices.containsKey(prefix + field))
                .collect(Collectors.toMap(field -> field, field -> choices.getOrDefault(prefix + field, "")));
    }
}
