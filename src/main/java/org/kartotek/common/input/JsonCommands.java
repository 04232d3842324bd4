package org.kartotek.common.input;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.serializer.DeserializationContext;
import jakarta.json.bind.serializer.JsonbDeserializer;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import java.io.StringReader;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;

/** Binds a JSON body to a {@link Command}. It refuses nothing itself: the service does, after its access check. */
public final class JsonCommands {
    /** JSON-B by itself would turn an absent field into null, and fail at the first value of a wrong type. */
    public static final class Deserializer implements JsonbDeserializer<Record> {
        @Override
        public Record deserialize(JsonParser parser, DeserializationContext context, Type type) {
            return (Record) Commands.bind((Class<?>) type, submitted(parser.getObject()));
        }
    }

    private static final Jsonb JSONB = JsonbBuilder.create(new JsonbConfig().withDeserializers(new Deserializer()));
    private static final JsonParserFactory STRICT_PARSERS = Json.createParserFactory(
            Map.of("org.eclipse.parsson.rejectDuplicateKeys", true, "org.eclipse.parsson.maxDepth", 20));

    private JsonCommands() {}

    public static <C extends Command<?>> C read(byte[] body, Class<C> type) {
        String json;
        try {
            json = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(body))
                    .toString()
                    .replaceFirst("^\\uFEFF", "");
        } catch (CharacterCodingException e) {
            return malformed(type, Messages.text("json.notUtf8"));
        }
        return syntaxError(json).map(cause -> malformed(type, cause)).orElseGet(() -> JSONB.fromJson(json, type));
    }

    /** For JSON that has been parsed already. */
    public static <C extends Command<C>> C of(JsonObject object, Class<C> type) {
        return Commands.bind(type, submitted(object));
    }

    /** The JSON that {@link #read} takes back. The command's values must have passed their checks. */
    public static String write(Command<?> command) {
        return json(Commands.submitted(command)).toString();
    }

    /** JSON-B has no setting that refuses a repeated key, or text after the object. */
    private static Optional<String> syntaxError(String json) {
        try (JsonParser parser = STRICT_PARSERS.createParser(new StringReader(json))) {
            if (parser.hasNext() && parser.next() == JsonParser.Event.START_OBJECT) {
                parser.getObject();
                if (!parser.hasNext()) {
                    return Optional.empty();
                }
            }
            return Optional.of(Messages.text("json.notObject"));
        } catch (RuntimeException e) {
            // The parser reports depth, repeated keys and huge numbers with plain runtime exceptions.
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    private static <C> C malformed(Class<C> type, String cause) {
        Refusal refusal = new Refusal(Refusal.Kind.INVALID, "malformed_json", cause);
        return Commands.bind(type, new SubmittedFields(SubmittedFields.NONE.values(), refusal));
    }

    private static SubmittedFields submitted(JsonObject object) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        object.forEach((field, value) -> values.put(field, plain(value)));
        return new SubmittedFields(values, null);
    }

    private static @Nullable Object plain(JsonValue value) {
        return switch (value.getValueType()) {
            case NULL -> null;
            case TRUE -> true;
            case FALSE -> false;
            case STRING -> ((JsonString) value).getString();
            case ARRAY ->
                value.asJsonArray().stream()
                        .map(item -> Objects.requireNonNullElse(plain(item), item))
                        .toList();
            case OBJECT -> submitted(value.asJsonObject());
            case NUMBER -> value;
        };
    }

    private static JsonValue json(@Nullable Object value) {
        return switch (value) {
            case null -> JsonValue.NULL;
            case JsonValue number -> number;
            case Boolean flag -> flag ? JsonValue.TRUE : JsonValue.FALSE;
            case List<?> items ->
                Json.createArrayBuilder(items.stream().map(JsonCommands::json).toList())
                        .build();
            case SubmittedFields fields -> {
                JsonObjectBuilder object = Json.createObjectBuilder();
                fields.values().forEach((name, field) -> object.add(name, json(field)));
                yield object.build();
            }
            default -> Json.createValue(value.toString());
        };
    }
}
