package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kartotek.access.Channel;
import org.kartotek.access.Reason;
import org.kartotek.support.Client;
import org.yaml.snakeyaml.Yaml;

class OpenApiTest {
    private static final JsonNode DOCUMENT =
            Client.JSON.valueToTree(new Yaml().load(Api.class.getResourceAsStream("openapi.yaml")));

    @Test
    void theDocumentHasEveryRouteWithItsParametersAndNoOther() {
        assertThat(documented()).containsExactlyInAnyOrderElementsOf(implemented());
    }

    @Test
    void theDocumentHasEveryChannelAndReason() {
        assertThat(DOCUMENT.at("/components/schemas/Channel/enum"))
                .map(JsonNode::asText)
                .containsExactlyElementsOf(
                        Stream.of(Channel.values()).map(Channel::key).toList());
        assertThat(DOCUMENT.at("/components/parameters/reason/schema/enum"))
                .map(JsonNode::asText)
                .containsExactlyElementsOf(
                        Stream.of(Reason.values()).map(Reason::key).toList());
    }

    @Test
    void everyReferenceLeadsSomewhere() {
        assertThat(DOCUMENT.findValuesAsText("$ref"))
                .isNotEmpty()
                .noneMatch(reference -> DOCUMENT.at(reference.substring(1)).isMissingNode());
    }

    private static List<String> documented() {
        List<String> routes = new ArrayList<>();
        DOCUMENT.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    if (!method.equals("parameters")) {
                        routes.add(route(
                                method,
                                path,
                                operation
                                        .path("parameters")
                                        .valueStream()
                                        .map(parameter -> parameter.has("$ref")
                                                ? DOCUMENT.at(parameter
                                                        .get("$ref")
                                                        .asText()
                                                        .substring(1))
                                                : parameter)
                                        .filter(parameter ->
                                                parameter.get("in").asText().equals("query"))
                                        .flatMap(OpenApiTest::names)));
                    }
                }));
        return routes;
    }

    private static List<String> implemented() {
        List<String> routes = new ArrayList<>();
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.kartotek.api").stream()
                        .filter(type -> type.isAnnotatedWith(Path.class))
                        .flatMap(type -> Arrays.stream(type.reflect().getDeclaredMethods()))
                        .forEach(method -> Arrays.stream(method.getAnnotations())
                                .flatMap(annotation -> Stream.ofNullable(
                                        annotation.annotationType().getAnnotation(HttpMethod.class)))
                                .forEach(verb -> paths(method)
                                        .forEach(path -> routes.add(route(verb.value(), path, parameters(method))))));
        return routes;
    }

    /** A segment such as {kind: team|group} stands for one route for each choice. */
    private static Stream<String> paths(Method method) {
        Path own = method.getAnnotation(Path.class);
        String path = ("/"
                        + method.getDeclaringClass().getAnnotation(Path.class).value()
                        + (own == null ? "" : "/" + own.value()))
                .replaceAll("/+", "/");
        Matcher choices = Pattern.compile("\\{\\w+: ([a-z|]+)}").matcher(path);
        return choices.find()
                ? Arrays.stream(choices.group(1).split("\\|")).map(choices::replaceFirst)
                : Stream.of(path);
    }

    private static Stream<String> parameters(Method method) {
        return Stream.ofNullable(method.getAnnotation(Takes.class))
                .flatMap(takes -> ParameterCheck.names(takes).stream());
    }

    private static String route(String method, String path, Stream<String> parameters) {
        return method.toUpperCase(Locale.ROOT) + " " + path.replaceAll("\\{\\w+}", "{}") + " "
                + parameters.distinct().sorted().toList();
    }

    /** An object stands for the families of parameters that its patterns begin. */
    private static Stream<String> names(JsonNode parameter) {
        JsonNode families = parameter.at("/schema/patternProperties");
        return families.isMissingNode()
                ? Stream.of(parameter.get("name").asText())
                : families.propertyStream().map(family -> family.getKey().replaceAll("[^a-z.]", ""));
    }
}
