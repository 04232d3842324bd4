package org.kartotek.common;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;

/** Reads the YAML files that ship inside the application. */
public final class YamlResources {
    private YamlResources() {}

    public static JsonObject read(String resource) {
        try (InputStream in = Objects.requireNonNull(YamlResources.class.getResourceAsStream(resource), resource)) {
            LoaderOptions options = new LoaderOptions();
            options.setMaxAliasesForCollections(1_000);
            Map<String, Object> content = new Yaml(options).load(in);
            return Json.createObjectBuilder(content).build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
