package org.kartotek.common.input;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;

/** Reads JSON into an {@link Edit}. */
public final class JsonEdits {
    private static final JsonParserFactory PARSERS = Json.createParserFactory(
            Map.of("org.eclipse.parsson.rejectDuplicateKeys", true, "org.eclipse.parsson.maxDepth", 20));

    private JsonEdits() {}

    public static Edit parse(byte[] body) {
        try (JsonParser parser = PARSERS.createParser(new StringReader(StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(body))
                .toString()
                .replaceFirst("^\\uFEFF", "")))) {
            if (parser.hasNext() && parser.next() == JsonParser.Event.START_OBJECT) {
                JsonObject object = parser.getObject();
                if (!parser.hasNext()) {
                    return of(object);
                }
            }
            return unreadable(Messages.text("json.notObject"));
        } catch (CharacterCodingException e) {
            return unreadable(Messages.text("json.notUtf8"));
        } catch (RuntimeException e) {
            // The parser reports depth, repeated keys and huge numbers with plain runtime exceptions.
            return unreadable(String.valueOf(e.getMessage()));
        }
    }

    public static Edit of(JsonObject object) {
        Edit edit = new Edit();
        object.forEach((field, value) -> edit.set(field, plain(value)));
        return edit;
    }

    private static Edit unreadable(String cause) {
        return Edit.unreadable(new Refusal(Refusal.Kind.INVALID, "malformed_json", cause));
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
            case NUMBER, OBJECT -> value;
        };
    }
}
