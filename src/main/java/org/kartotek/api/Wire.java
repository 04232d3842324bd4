package org.kartotek.api;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.organisation.NamedParty;

/** A JSON object on its way out. Each field is named by hand, since the names are a promise to other programs. */
final class Wire {
    private static final JsonProvider JSON = JsonProvider.provider();

    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    private @Nullable String version;

    Wire put(String name, @Nullable Object value) {
        fields.put(name, value);
        return this;
    }

    /** Ids are strings on the wire, whatever they are inside. */
    Wire id(String name, @Nullable Long id) {
        return put(name, id == null ? null : id.toString());
    }

    Wire user(String name, @Nullable NamedParty user) {
        return put(name, user == null ? null : user.party().key());
    }

    /** Sent as the ETag too, for {@code If-Match}. */
    Wire version(String version) {
        this.version = version;
        return put("version", version);
    }

    Response ok() {
        return answer(200).build();
    }

    Response created(String path) {
        return answer(201).header(HttpHeaders.LOCATION, "/api/v1/" + path).build();
    }

    Response.ResponseBuilder answer(int status) {
        Response.ResponseBuilder response = Response.status(status)
                .type(MediaType.APPLICATION_JSON)
                .entity(json(this).toString());
        return version == null ? response : response.tag(version);
    }

    /** A field as a spreadsheet has it. A list is joined by bars, as imports read it, and an object stands as its text or message. */
    Object cell(String name) {
        if (!fields.containsKey(name)) {
            throw new IllegalArgumentException("No field " + name);
        }
        return fields.get(name) instanceof Number number ? number : spelled(fields.get(name));
    }

    private static String spelled(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().map(Wire::spelled).collect(Collectors.joining(" | "));
        }
        if (value instanceof Wire nested) {
            return nested.cell(nested.fields.containsKey("message") ? "message" : "text")
                    .toString();
        }
        return value instanceof Keyed keyed
                ? keyed.key()
                : value instanceof NamedParty named ? named.party().toString() : Objects.toString(value, "");
    }

    private static JsonValue json(@Nullable Object value) {
        if (value == null) {
            return JsonValue.NULL;
        }
        if (value instanceof Wire nested) {
            JsonObjectBuilder object = JSON.createObjectBuilder();
            nested.fields.forEach((name, field) -> object.add(name, json(field)));
            return object.build();
        }
        if (value instanceof Boolean flag) {
            return flag ? JsonValue.TRUE : JsonValue.FALSE;
        }
        if (value instanceof Number number) {
            return JSON.createValue(number.longValue());
        }
        if (value instanceof Collection<?> items) {
            JsonArrayBuilder array = JSON.createArrayBuilder();
            items.forEach(item -> array.add(json(item)));
            return array.build();
        }
        return JSON.createValue(spelled(value));
    }
}
