package org.kartotek.api.openapi;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.Index;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.Inline;
import org.kartotek.common.RecordComponents;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Id;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;
import org.kartotek.common.paging.Page;
import org.kartotek.http.Problem;
import org.kartotek.organisation.NamedParty;

/** Tells the scanned schemas what the scanner cannot see: how a {@link Value}, a null, an enum, a party and an id are written. */
final class SchemaFilter implements OASFilter {
    private static final String PREFIX = "#/components/schemas/";

    /** The answers, commands and ids, by the names that the scanner gives their schemas. */
    private final Map<String, Class<?>> records = new TreeMap<>();

    private final Set<Class<?>> corrected = new HashSet<>();
    private Map<String, Schema> schemas = Map.of();

    SchemaFilter(Index index) {
        for (ClassInfo known : index.getKnownClasses()) {
            boolean isCommandOrId = known.interfaceNames().contains(DotName.createSimple(Command.class))
                    || known.interfaceNames().contains(DotName.createSimple(Id.class));
            if (known.isRecord() && (isCommandOrId || known.simpleName().endsWith("Json"))) {
                Class<?> namesake = records.put(known.simpleName(), OpenApiGenerator.load(known.name()));
                if (namesake != null) {
                    throw new IllegalStateException("Two schemas would be named " + known.simpleName());
                }
            }
        }
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        schemas = document.getComponents().getSchemas();
        schemas.forEach((name, schema) -> {
            if (schema.getEnumeration() != null) {
                schema.setEnumeration(schema.getEnumeration().stream()
                        .<Object>map(constant -> constant.toString().toLowerCase(Locale.ROOT))
                        .toList());
            } else if (name.startsWith("Page")) {
                correct(Page.class, schema);
            }
        });
        records.forEach((name, type) -> {
            if (schemas.containsKey(name)) {
                correctedSchema(type);
            }
        });
        correctedSchema(QueryParameterTypes.class);
        // A problem leaves out its field, where an answer would have null.
        schema(Problem.class.getSimpleName()).setRequired(List.of("status", "code", "detail"));
        List.copyOf(schemas.keySet()).stream()
                .filter(name ->
                        name.startsWith(Value.class.getSimpleName()) || name.equals(NamedParty.class.getSimpleName()))
                .forEach(document.getComponents()::removeSchema);
    }

    static Schema string() {
        return OASFactory.createSchema().addType(SchemaType.STRING);
    }

    static Schema reference(String name) {
        return OASFactory.createSchema().ref(name);
    }

    private Schema correctedSchema(Class<?> type) {
        Schema schema = schema(type.getSimpleName());
        if (corrected.add(type)) {
            correct(type, schema);
        }
        return schema;
    }

    /** An answer always has each of its fields. A command's fields are optional, unless they say otherwise. */
    private void correct(Class<?> type, Schema schema) {
        Map<String, Schema> properties = new LinkedHashMap<>();
        Set<String> required = new LinkedHashSet<>(Objects.requireNonNullElse(schema.getRequired(), List.of()));
        for (RecordComponent component : type.getRecordComponents()) {
            String name = RecordComponents.name(component);
            boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
            if (component.isAnnotationPresent(Inline.class)) {
                Schema inlined = correctedSchema(component.getType());
                properties.putAll(inlined.getProperties());
                required.addAll(nullable ? List.of() : inlined.getRequired());
                continue;
            }
            Schema scanned = Objects.requireNonNull(schema.getProperties().get(name), name);
            if (component.getType() == Value.class) {
                properties.put(name, commandField(component, scanned, required.contains(name)));
            } else {
                properties.put(name, nullable ? orNull(asWritten(scanned)) : asWritten(scanned));
                required.add(name);
            }
        }
        schema.properties(properties).required(required.isEmpty() ? null : List.copyOf(required));
    }

    private Schema commandField(RecordComponent component, Schema scanned, boolean required) {
        // The scanner sees a Value<T> as an object with the one property orNull, whose type is T.
        Schema value = schema(scanned.getRef().substring(PREFIX.length()));
        Schema field = asWritten(Objects.requireNonNull(value.getProperties().get("orNull")));
        MaxLength limit = component.getAnnotation(MaxLength.class);
        field.maxLength(limit == null ? null : limit.value()).description(scanned.getDescription());
        return required ? field : orNull(field);
    }

    /** A copy in which a party or an id is a string, and a reference has nothing beside it but a description. */
    Schema asWritten(Schema scanned) {
        if (scanned.getRef() == null) {
            Schema copy = OASFactory.createSchema();
            copy.setAll(scanned.getAll());
            return copy.readOnly(null).items(scanned.getItems() == null ? null : asWritten(scanned.getItems()));
        }
        String name = scanned.getRef().substring(PREFIX.length());
        Class<?> type = records.get(name);
        Schema written = type != null && Id.class.isAssignableFrom(type)
                ? string()
                : reference(name.equals(NamedParty.class.getSimpleName()) ? "Party" : name);
        return written.description(scanned.getDescription());
    }

    private static Schema orNull(Schema schema) {
        if (schema.getRef() != null) {
            return OASFactory.createSchema()
                    .addAnyOf(reference(schema.getRef()))
                    .addAnyOf(OASFactory.createSchema().addType(SchemaType.NULL))
                    .description(schema.getDescription());
        }
        if (schema.getEnumeration() != null) {
            List<@Nullable Object> values = new ArrayList<>(schema.getEnumeration());
            values.add(null);
            schema.setEnumeration(values);
        }
        return schema.type(List.of(schema.getType().getFirst(), SchemaType.NULL));
    }

    private Schema schema(String name) {
        return Objects.requireNonNull(schemas.get(name), name);
    }
}
