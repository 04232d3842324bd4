package org.kartotek.api.contract;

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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kartotek.access.Channel;
import org.kartotek.access.Reason;
import org.kartotek.api.route.QueryParameterCheck;
import org.kartotek.common.Limits;

class OpenApiTest {
    private static final JsonNode DOCUMENT = ApiDocument.BUILT.json();

    @Test
    void theDocumentHasEveryRouteWithItsParametersAndNoOther() {
        assertThat(ApiDocument.BUILT.operations())
                .map(operation ->
                        route(operation.method(), operation.path(), operation.parameterNames("query").stream()))
                .containsExactlyInAnyOrderElementsOf(implemented());
    }

    @Test
    void everyOperationHasAnIdOfItsOwnASummaryAKnownTagAndItsErrors() {
        List<String> tags = DOCUMENT.get("tags").findValuesAsText("name");

        assertThat(ApiDocument.BUILT.operations())
                .map(operation -> operation.json().required("operationId").asText())
                .doesNotHaveDuplicates();
        assertThat(ApiDocument.BUILT.operations()).allSatisfy(operation -> {
            assertThat(operation.json().path("summary").asText()).isNotBlank();
            assertThat(operation.json().at("/tags/0").asText()).isIn(tags);
            assertThat(operation.json().get("responses").fieldNames())
                    .toIterable()
                    .contains("422", "default");
        });
    }

    @Test
    void theDocumentHasEveryChannelAndReason() {
        assertThat(DOCUMENT.at("/components/schemas/Channel/enum"))
                .map(JsonNode::asText)
                .containsExactlyElementsOf(
                        Stream.of(Channel.values()).map(Channel::key).toList());
        assertThat(ApiDocument.BUILT
                        .resolved(DOCUMENT.at("/components/parameters/reason/schema"))
                        .get("enum"))
                .map(JsonNode::asText)
                .containsExactlyElementsOf(
                        Stream.of(Reason.values()).map(Reason::key).toList());
    }

    @Test
    void aCommandsFieldIsOptionalAndNullableAndHasItsLimit() {
        JsonNode change = DOCUMENT.at("/components/schemas/RecordChange");

        assertThat(change.has("required")).isFalse();
        assertThat(change.at("/properties/case/type")).map(JsonNode::asText).containsExactly("string", "null");
        assertThat(change.at("/properties/title/maxLength").asInt()).isEqualTo(Limits.TITLE);
        assertThat(change.at("/properties/restriction/items/$ref").asText()).endsWith("/Party");
    }

    @Test
    void everyReferenceLeadsSomewhere() {
        assertThat(DOCUMENT.findValuesAsText("$ref"))
                .isNotEmpty()
                .noneMatch(reference -> DOCUMENT.at(reference.substring(1)).isMissingNode());
    }

    private static List<String> implemented() {
        List<String> routes = new ArrayList<>();
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.kartotek.api").stream()
                        .filter(type -> type.isAnnotatedWith(Path.class))
                        .forEach(type -> {
                            for (Method method : type.reflect().getMethods()) {
                                verbs(method)
                                        .forEach(verb -> routes.add(
                                                route(verb, path(type.reflect(), method), parameters(method))));
                            }
                        });
        return routes;
    }

    private static Stream<String> verbs(Method method) {
        return Arrays.stream(method.getAnnotations())
                .flatMap(annotation ->
                        Stream.ofNullable(annotation.annotationType().getAnnotation(HttpMethod.class)))
                .map(HttpMethod::value);
    }

    private static String path(Class<?> resource, Method method) {
        Path own = method.getAnnotation(Path.class);
        return ("/" + resource.getAnnotation(Path.class).value() + (own == null ? "" : "/" + own.value()))
                .replaceAll("/+", "/");
    }

    /** In the document, one object stands for the parameters that begin with a prefix, and its description names the prefixes. */
    private static Stream<String> parameters(Method method) {
        String described =
                DOCUMENT.at("/components/parameters/fieldOptions/description").asText();
        return QueryParameterCheck.namesTakenBy(method).stream()
                .map(name -> name.endsWith(".") && described.contains(name + "FIELD") ? "fieldOptions" : name);
    }

    private static String route(String method, String path, Stream<String> parameters) {
        return method + " " + path + " " + parameters.distinct().sorted().toList();
    }
}
