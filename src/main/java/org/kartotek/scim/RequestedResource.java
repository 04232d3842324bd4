package org.kartotek.scim;

import com.fasterxml.jackson.databind.JsonNode;
import com.unboundid.scim2.common.Path;
import com.unboundid.scim2.common.filters.Filter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Input;

/** The attributes that a request gives a user or group. A whole resource is read as a patch that replaces each of its attributes. An attribute that Kartotek does not keep is ignored. */
final class RequestedResource {
    static final String ENTERPRISE = "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User";

    private static final Set<String> TEXTS = Set.of(
            "username",
            "externalid",
            "displayname",
            "department",
            "name.givenname",
            "name.familyname",
            "name.formatted");

    /** The keys are attribute paths in lower case. */
    private final Map<String, String> texts = new HashMap<>();

    final Set<String> members = new TreeSet<>();

    @Nullable
    Boolean active;

    static RequestedResource of(JsonNode resource) {
        RequestedResource requested = new RequestedResource();
        requested.applyEach("replace", "", resource);
        return requested;
    }

    String text(String path) {
        return texts.getOrDefault(path, "");
    }

    void patch(JsonNode request) {
        JsonNode operations = request.path("Operations");
        if (!operations.isArray()) {
            throw ScimSyntax.refusal("invalidSyntax", "Operations");
        }
        String derivedName = fullName();
        for (JsonNode operation : operations) {
            // Entra ID capitalises these.
            String op = operation.path("op").asText().toLowerCase(Locale.ROOT);
            String path = operation.path("path").asText("");
            if (!op.matches("add|replace|remove")) {
                throw ScimSyntax.refusal("invalidSyntax", "op");
            } else if (!path.isEmpty()) {
                apply(op, path, operation.path("value"));
            } else if (op.equals("remove")) {
                throw ScimSyntax.refusal("noTarget", "path");
            } else {
                applyEach(op, "", operation.path("value"));
            }
        }
        // If the display name was just the given and family names joined, it changes with them.
        if (!fullName().isEmpty()) {
            texts.remove("displayname", derivedName);
        }
    }

    String name() {
        return Stream.of(text("displayname"), text("name.formatted"), fullName(), text("username"))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
    }

    private String fullName() {
        return (text("name.givenname") + " " + text("name.familyname")).strip();
    }

    private void applyEach(String op, String prefix, JsonNode values) {
        if (!values.isObject()) {
            throw ScimSyntax.refusal("invalidValue", prefix.isEmpty() ? "value" : prefix);
        }
        values.properties().stream()
                .filter(field -> !field.getKey().startsWith("$"))
                .forEach(field -> apply(op, prefix + field.getKey(), field.getValue()));
    }

    private void apply(String op, String written, JsonNode value) {
        boolean clears = op.equals("remove") || value.isNull();
        if (written.equalsIgnoreCase(ENTERPRISE) || written.equalsIgnoreCase("name")) {
            String prefix = written.equalsIgnoreCase("name") ? "name." : ENTERPRISE + ":";
            if (clears) {
                texts.keySet()
                        .removeIf(path -> prefix.equals("name.") ? path.startsWith(prefix) : path.equals("department"));
            } else {
                applyEach(op, prefix, value);
            }
            return;
        }
        Path path = ScimSyntax.path(written);
        if (path.size() == 0
                || (path.getSchemaUrn() != null && !path.getSchemaUrn().equalsIgnoreCase(ENTERPRISE))) {
            return;
        }
        String name = path.getElement(0).getAttribute().toLowerCase(Locale.ROOT);
        String whole = path.size() == 1
                ? name
                : name + "." + path.getElement(1).getAttribute().toLowerCase(Locale.ROOT);
        Filter filter = path.getElement(0).getValueFilter();
        if (name.equals("members")) {
            changeMembers(op, filter, value);
        } else if (whole.matches("emails(\\.value)?")) {
            changeEmail(filter, clears, value);
        } else if (whole.equals("active") && !clears) {
            active = flag(value);
        } else if (TEXTS.contains(whole)) {
            texts.put(whole, clears ? "" : scalar(written, value));
        }
    }

    /** Okta names the member to remove in a filter, and Entra ID in a value. With neither, all members are removed. */
    private void changeMembers(String op, @Nullable Filter filter, JsonNode value) {
        List<String> named = items(value)
                .map(member -> scalar("members", member.path("value")))
                .toList();
        if (filter != null && !op.equals("add")) {
            members.removeIf(member -> ScimSyntax.matches(
                    filter, ScimSyntax.object().put("value", member).put("type", "User")));
        } else if (op.equals("replace") || (op.equals("remove") && (value.isMissingNode() || value.isNull()))) {
            members.clear();
        }
        named.forEach(op.equals("remove") ? members::remove : members::add);
    }

    /** Kartotek keeps one address, and shows it as the primary work address. */
    private void changeEmail(@Nullable Filter filter, boolean clears, JsonNode value) {
        if (filter == null || ScimSyntax.matches(filter, ScimUsers.email(text("email")))) {
            texts.put("email", clears ? "" : bestEmail(value));
        }
    }

    /** The primary address comes first, and then one for work. */
    private static String bestEmail(JsonNode value) {
        if (value.isTextual()) {
            return scalar("emails", value);
        }
        return items(value)
                .max(Comparator.comparing(
                                (JsonNode email) -> email.path("primary").asBoolean())
                        .thenComparing(email -> email.path("type").asText().equals("work")))
                .map(email -> scalar("emails", email.path("value")))
                .orElse("");
    }

    /** Entra ID sends "False". Anything else that is not plainly one or the other must not be read as active. */
    private static boolean flag(JsonNode value) {
        String text = scalar("active", value).toLowerCase(Locale.ROOT);
        if (!text.matches("true|false")) {
            throw ScimSyntax.refusal("invalidValue", "active");
        }
        return text.equals("true");
    }

    private static String scalar(String path, JsonNode value) {
        if (!value.isValueNode() || value.isNull()) {
            throw ScimSyntax.refusal("invalidValue", path);
        }
        return Input.optional("name", value.asText(), Limits.NAME).strip();
    }

    private static Stream<JsonNode> items(JsonNode value) {
        return value.isArray()
                ? StreamSupport.stream(value.spliterator(), false)
                : value.isMissingNode() || value.isNull() ? Stream.empty() : Stream.of(value);
    }
}
