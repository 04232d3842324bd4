package org.kartotek.api.openapi;

import io.smallrye.config.SmallRyeConfigBuilder;
import io.smallrye.openapi.api.SmallRyeOpenAPI;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jboss.jandex.DotName;
import org.jboss.jandex.Index;
import org.jboss.jandex.Indexer;
import org.jboss.jandex.ParameterizedType;
import org.jboss.jandex.Type;
import org.kartotek.access.Party;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.Previewable;
import org.kartotek.common.paging.Page;

/** Lets SmallRye OpenAPI scan the compiled resources and records, and writes the document among the classes. */
public final class OpenApiGenerator {
    private static final String SMALLRYE = "mp.openapi.extensions.smallrye.";
    private static final String PARTY_SCHEMA = """
            {"name": "Party", "type": "string", "pattern": "^(user|unit|team|group):[a-z0-9._@-]{1,64}$"}""";
    private static final Map<String, String> SETTINGS = Map.of(
            "mp.openapi.schema." + Party.class.getName(), PARTY_SCHEMA,
            SMALLRYE + "defaultConsumes", MediaType.APPLICATION_JSON,
            SMALLRYE + "defaultProduces", MediaType.APPLICATION_JSON,
            SMALLRYE + "application-path.disable", "true",
            SMALLRYE + "private-properties.enable", "false",
            SMALLRYE + "duplicateOperationIdBehavior", "FAIL",
            SMALLRYE + "remove-unused-components", "schemas,parameters");

    private OpenApiGenerator() {}

    /** Takes the folder of the compiled classes. */
    public static void main(String[] arguments) throws IOException {
        System.setProperty("org.jboss.logging.provider", "jdk");
        Logger.getLogger("").setLevel(Level.WARNING);
        Path classes = Path.of(arguments[0]);
        Index index = index(classes);
        SchemaFilter schemas = new SchemaFilter(index);
        OperationFilter operations = new OperationFilter(schemas);
        String document = SmallRyeOpenAPI.builder()
                .withConfig(
                        new SmallRyeConfigBuilder().withDefaultValues(SETTINGS).build())
                .withIndex(index)
                .withTypeConverter(type -> bodyType(type, index))
                .withOperationHandler(operations::name)
                .withFilters(List.of(schemas, operations, new SchemaNameFilter()))
                .build()
                .toJSON();
        Files.writeString(classes.resolve("org/kartotek/api/openapi.json"), document);
    }

    static Class<?> load(DotName name) {
        try {
            return Class.forName(name.toString(), false, OpenApiGenerator.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Index index(Path classes) throws IOException {
        Indexer indexer = new Indexer();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".class"))
                    .sorted()
                    .toList()) {
                try (InputStream in = Files.newInputStream(file)) {
                    indexer.index(in);
                }
            }
        }
        return indexer.complete();
    }

    /** What a resource method's return type says of the answer's body. */
    private static Type bodyType(Type type, Index index) {
        if (type.name().equals(DotName.createSimple(ListAnswer.class))) {
            return ParameterizedType.create(
                    index.getClassByName(Page.class).name(),
                    type.asParameterizedType().arguments().getFirst());
        }
        if (type.name().equals(DotName.createSimple(Answer.class))
                || type.name().equals(DotName.createSimple(Previewable.class))) {
            return type.asParameterizedType().arguments().getFirst();
        }
        return type;
    }
}
