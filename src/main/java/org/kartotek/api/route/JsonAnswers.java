package org.kartotek.api.route;

import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.serializer.JsonbSerializer;
import jakarta.json.bind.serializer.SerializationContext;
import jakarta.json.stream.JsonGenerator;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.kartotek.access.Keyed;
import org.kartotek.access.Party;
import org.kartotek.common.input.Id;
import org.kartotek.organisation.NamedParty;

/** Writes answers with JSON-B. */
public final class JsonAnswers {
    /** JSON-B by itself would sort a record's fields by name, and write a party or an id as an object. */
    public static final class RecordSerializer implements JsonbSerializer<Record> {
        @Override
        public void serialize(Record record, JsonGenerator json, SerializationContext context) {
            if (record instanceof NamedParty || record instanceof Party || record instanceof Id) {
                json.write(AnswerFields.text(record));
                return;
            }
            json.writeStartObject();
            AnswerFields.values(record).forEach((name, value) -> {
                if (value == null) {
                    json.writeNull(name);
                } else {
                    context.serialize(name, value, json);
                }
            });
            json.writeEnd();
        }
    }

    public static final class KeyedSerializer implements JsonbSerializer<Keyed> {
        @Override
        public void serialize(Keyed choice, JsonGenerator json, SerializationContext context) {
            json.write(choice.key());
        }
    }

    private static final Jsonb JSONB = JsonbBuilder.create(
            new JsonbConfig().withNullValues(true).withSerializers(new KeyedSerializer(), new RecordSerializer()));

    private JsonAnswers() {}

    /** A record's field {@code version} is sent as the ETag too, for {@code If-Match}. */
    public static Response.ResponseBuilder response(int status, Object body) {
        Response.ResponseBuilder response =
                Response.status(status).type(MediaType.APPLICATION_JSON).entity(JSONB.toJson(body));
        if (body instanceof Record record && AnswerFields.values(record).get("version") instanceof String version) {
            response.tag(version);
        }
        return response;
    }
}
