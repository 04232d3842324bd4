package org.kartotek.api.openapi;

import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** Names the schemas as a client would: {@code UnitJson} becomes {@code Unit}, and a page of them {@code UnitPage}. */
final class SchemaNameFilter implements OASFilter {
    @Override
    public Schema filterSchema(Schema schema) {
        return schema.getRef() == null ? schema : schema.ref(renamed(schema.getRef()));
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Map<String, Schema> schemas = new TreeMap<>();
        document.getComponents().getSchemas().forEach((name, schema) -> {
            if (schemas.put(renamed(name), schema) != null) {
                throw new IllegalStateException("Two schemas would be named " + renamed(name));
            }
        });
        document.getComponents().setSchemas(schemas);
    }

    private static String renamed(String name) {
        return name.replaceFirst("\\bPage(\\w+)Json$", "$1Page").replaceFirst("Json$", "");
    }
}
