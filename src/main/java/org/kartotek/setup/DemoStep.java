package org.kartotek.setup;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.JsonCommands;
import org.kartotek.records.model.RecordId;

/** One entry of the demo's script, with the ids of what earlier steps have made. */
record DemoStep(JsonObject json, Map<String, Long> ids, LocalDate today) {
    String name() {
        return json.getString("name", "");
    }

    long id(String name) {
        return Objects.requireNonNull(ids.get(name), name);
    }

    RecordId record() {
        return RecordId.of(id(name()));
    }

    <C extends Command<C>> C command(Class<C> type) {
        JsonObject given =
                json.getOrDefault("with", JsonValue.EMPTY_JSON_OBJECT).asJsonObject();
        JsonObjectBuilder fields = Json.createObjectBuilder(given);
        if (given.get("case") instanceof JsonString caseName) {
            fields.add("case", Long.toString(id(caseName.getString())));
        }
        if (given.get("record") instanceof JsonString recordName) {
            fields.add("record", Long.toString(id(recordName.getString())));
        }
        if (given.get("template") instanceof JsonString templateName) {
            fields.add("template", Long.toString(id(templateName.getString())));
        }
        if (json.containsKey("deadlineInDays")) {
            fields.add("deadline", today.plusDays(json.getInt("deadlineInDays")).toString());
        }
        if (json.containsKey("endsInDays")) {
            fields.add("until", today.plusDays(json.getInt("endsInDays")).toString());
        }
        return JsonCommands.of(fields.build(), type);
    }
}
