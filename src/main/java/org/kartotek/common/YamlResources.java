package org.kartotek.common;

import java.io.IOException;
import java.io.InputStream;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.util.Map;
import java.util.Objects;
import java.io.UncheckedIOException;
import org.yaml.snakeyaml.Yaml;
/** Reads the YAML files that ship inside the application. */
public final class YamlResources {
    private YamlResources() {}

    public static JsonObject read(String resource) {
        try (InputStream in = Objects.requireNonNull(YamlResources.class.getResourceAsStream(resource), resource)) {
            org.yaml.snakeyaml.LoaderOptions options = new org.yaml.snakeyaml.LoaderOptions();
            options.setMaxAliasesForCollections(1_000);
            Map<String, Object> content = new Yaml(options).load(in);
            return Json.createObjectBuilder(content).build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
