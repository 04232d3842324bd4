package org.kartotek.scim;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.unboundid.scim2.common.Path;
import com.unboundid.scim2.common.exceptions.ScimException;
import com.unboundid.scim2.common.filters.Filter;
import com.unboundid.scim2.common.utils.FilterEvaluator;
import com.unboundid.scim2.common.utils.JsonUtils;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.store.InstallationSettings;

/** Reads and writes SCIM's JSON, paths and filters. Their names ignore case. */
public final class ScimSyntax {
    public static final String BASE = "/scim/v2";
    public static final String MEDIA_TYPE = "application/scim+json";

    static final String CORE = "urn:ietf:params:scim:schemas:core:2.0:";

    private static final Set<String> ERROR_TYPES =
            Set.of("invalidFilter", "invalidPath", "invalidSyntax", "noTarget", "uniqueness");
    private static final Pattern CORE_PREFIX =
            Pattern.compile("(?i)(?<![^ (])" + Pattern.quote(CORE) + "(User|Group):");

    private ScimSyntax() {}

    public static ObjectNode object() {
        return JsonUtils.getJsonNodeFactory().objectNode();
    }

    public static JsonNode read(byte[] body) {
        try {
            if (JsonUtils.getObjectReader().readTree(body) instanceof ObjectNode object) {
                return object;
            }
            throw refusal("invalidSyntax", "JSON");
        } catch (IOException e) {
            throw refusal("invalidSyntax", "JSON");
        }
    }

    public static ObjectNode list(long total, long startIndex, List<? extends JsonNode> resources) {
        ObjectNode list = object().put("totalResults", total)
                .put("startIndex", startIndex)
                .put("itemsPerPage", resources.size());
        list.putArray("schemas").add("urn:ietf:params:scim:api:messages:2.0:ListResponse");
        list.putArray("Resources").addAll(resources);
        return list;
    }

    public static ObjectNode error(int status, String code, String detail) {
        ObjectNode error = object().put("status", Integer.toString(status)).put("detail", detail);
        error.putArray("schemas").add("urn:ietf:params:scim:api:messages:2.0:Error");
        if (ERROR_TYPES.contains(code)) {
            return error.put("scimType", code);
        }
        return status == 400 ? error.put("scimType", "invalidValue") : error;
    }

    /** The type is SCIM's own name for the error. */
    public static Refusal refusal(String type, String what) {
        return new Refusal(Refusal.Kind.INVALID, type + ".scim", Input.quoted(what));
    }

    /** Returns the attributes that users and groups have in common. */
    static ObjectNode resource(String type, String id, DirectoryEntry entry) {
        ObjectNode resource = object();
        resource.putArray("schemas").add(CORE + type);
        resource.put("id", id);
        putIfGiven(resource, "externalId", entry.externalId);
        resource.putObject("meta")
                .put("resourceType", type)
                .put(
                        "location",
                        InstallationSettings.variable("KARTOTEK_PUBLIC_URL")
                                        .orElse("")
                                        .replaceFirst("/$", "") + BASE + "/" + type + "s/" + id);
        return resource;
    }

    static void putIfGiven(ObjectNode object, String name, String value) {
        if (!value.isEmpty()) {
            object.put(name, value);
        }
    }

    /** The library answers some bad input with whatever unchecked exception it runs into. */
    static Filter filter(String text) {
        try {
            return Filter.fromString(FilterRewriter.toStandard(withoutCorePrefix(text, "invalidFilter")));
        } catch (ScimException | RuntimeException e) {
            throw refusal("invalidFilter", text);
        }
    }

    static Path path(String text) {
        try {
            return Path.fromString(withoutCorePrefix(text, "invalidPath"));
        } catch (ScimException | RuntimeException e) {
            throw refusal("invalidPath", text);
        }
    }

    static boolean matches(Filter filter, JsonNode resource) {
        try {
            return FilterEvaluator.evaluate(filter, resource);
        } catch (ScimException e) {
            throw refusal("invalidFilter", filter.toString());
        }
    }

    private static String withoutCorePrefix(String text, String fault) {
        if (text.length() > Limits.QUERY) {
            throw refusal(fault, text);
        }
        return CORE_PREFIX.matcher(text).replaceAll("");
    }
}
