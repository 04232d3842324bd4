package org.kartotek.api;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.organisation.NamedParty;

/** A JSON object on its way out. Each field is named by hand, since the names are a promise to other programs. */
final class Wire {
    private static final JsonProvider JSON = JsonProvider.provider();

    private final JsonObjectBuilder object = JSON.createObjectBuilder();
    private @Nullable String version;

    Wire put(String name, @Nullable Object value) {
        object.add(name, json(value));
        return this;
    }

    /** Ids are strings on the wire, whatever they are inside. */
    Wire id(String name, @Nullable Long id) {
        return put(name, id == null ? null : id.toString());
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
                .entity(object.build().toString());
        return version == null ? response : response.tag(version);
    }

    private static JsonValue json(@Nullable Object value) {
        if (value == null) {
            return JsonValue.NULL;
        }
        if (value instanceof Wire nested) {
            return nested.object.build();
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
        return JSON.createValue(
                value instanceof Keyed keyed
                        ? keyed.key()
                        : value instanceof NamedParty named ? named.party().toString() : value.toString());
    }
}
