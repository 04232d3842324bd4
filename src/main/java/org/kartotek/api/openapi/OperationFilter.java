package org.kartotek.api.openapi;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.MethodInfo;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.FilePart;
import org.kartotek.api.route.IfMatch;
import org.kartotek.api.route.Previewable;
import org.kartotek.api.route.QueryParameterCheck;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.common.paging.Page;
import org.kartotek.http.Problem;

/** Gives each operation what follows from its method's name and types: an id, a tag, query parameters, statuses and errors. */
final class OperationFilter implements OASFilter {
    /** Makes the scanner read the schemas that no resource method names. */
    @org.eclipse.microprofile.openapi.annotations.media.Schema
    record CommonAnswers(Problem problem, Page<ApiResource.RightChangeJson> preview) {}

    private static final Map<Integer, String> ERRORS = new TreeMap<>(Map.of(
            401, "No valid token, or wrong credentials",
            403, "A right or a role is missing",
            404, "Absent or not readable, alike",
            409, "A rule forbids it",
            412, "If-Match is stale",
            413, "Past a size limit",
            422, "Invalid input",
            429, "Too many requests or failed sign-ins. See Retry-After",
            507, "The server's disk is full"));

    private final Map<String, Method> methods = new HashMap<>();

    /** The scanner calls this for each resource method. An inherited one gets the name of the subclass after its own. */
    void name(Operation operation, ClassInfo resource, MethodInfo scanned) {
        Class<?> type = OpenApiGenerator.load(resource.name());
        Method method = Arrays.stream(type.getMethods()).filter(any -> any.getName().equals(scanned.name())).findFirst().orElseThrow();
        String id = method.getName() + (method.getDeclaringClass() == type ? "" : type.getSimpleName());
        operation.operationId(id);
        methods.put(id, method);
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Components components = document.getComponents();
        addSharedComponents(components);
        document.getPaths().getPathItems().forEach((path, item) -> item.getOperations().forEach((verb, operation) -> {
            Method method = Objects.requireNonNull(methods.get(operation.getOperationId()));
            operation.setTags(List.of(method.getDeclaringClass().getPackageName().replaceFirst(".*\\.", "")));
            addParameters(operation, method, components);
            addSuccesses(operation, method);
            addErrors(operation, method, path);
        }));
    }

    private static void addSharedComponents(Components components) {
        Schema types = Objects.requireNonNull(components.getSchemas().get(QueryParameterTypes.class.getSimpleName()));
        types.getProperties().forEach((name, schema) -> {
            components.addParameter(name, query(name, schema).description(schema.getDescription()));
            schema.setDescription(null);
        });
        components.addParameter("ifMatch", query("If-Match", SchemaFilter.string())
                .in(Parameter.In.HEADER)
                .description("A version from an earlier answer. A stale one gets 412"));
        ERRORS.forEach((status, description) -> components.addResponse("Error" + status, problem(description)));
        components.addResponse("OtherError", problem("Any other failure"));
        components.addResponse("Preview", OASFactory.createAPIResponse()
                .description("With preview=true the status is 200, and this is the answer")
                .content(content(MediaType.APPLICATION_JSON, SchemaFilter.reference("PageRightChangeJson"))));
        Schema upload = OASFactory.createSchema().addType(Schema.SchemaType.OBJECT).addProperty("file", binary()).addRequired("file");
        components.addRequestBody(
                FilePart.REQUEST_BODY, OASFactory.createRequestBody().required(true).content(content(MediaType.MULTIPART_FORM_DATA, upload)));
    }

    private static void addParameters(Operation operation, Method method, Components components) {
        List<Parameter> parameters = new ArrayList<>();
        for (Parameter scanned : Objects.requireNonNullElse(operation.getParameters(), List.<Parameter>of())) {
            if (scanned.getIn() == Parameter.In.HEADER) {
                continue;
            }
            boolean isId = scanned.getSchema().getRef() != null && scanned.getSchema().getRef().endsWith("Id");
            parameters.add(isId ? scanned.schema(SchemaFilter.string()) : scanned);
        }
        QueryParameterCheck.namesTakenBy(method).stream()
                .map(name -> name.endsWith(".") ? "fieldOptions" : name)
                .distinct()
                .filter(name -> parameters.stream().noneMatch(own -> own.getIn() == Parameter.In.QUERY && name.equals(own.getName())))
                .toList()
                .forEach(name -> parameters.add(components.getParameters().containsKey(name)
                        ? OASFactory.createParameter().ref(name)
                        : query(name, SchemaFilter.string())));
        if (takesIfMatch(method)) {
            parameters.add(OASFactory.createParameter().ref("ifMatch"));
        }
        operation.setParameters(parameters.isEmpty() ? null : parameters);
    }

    private static void addSuccesses(Operation operation, Method method) {
        APIResponses responses = operation.getResponses();
        APIResponse ok = responses.getAPIResponse("200");
        if (ok == null || method.getGenericReturnType().getTypeName().endsWith("<java.lang.Void>")) {
            responses.setAPIResponses(Map.of("204", OASFactory.createAPIResponse().description("Done")));
        } else if (method.isAnnotationPresent(Creates.class)) {
            responses.addAPIResponse("201", OASFactory.createAPIResponse().description("Created").content(ok.getContent()));
            if (!method.isAnnotationPresent(PUT.class)) {
                responses.removeAPIResponse("200");
            }
        } else if (method.getReturnType() == Response.class) {
            ok.getContent().getMediaTypes().values().forEach(file -> file.setSchema(binary()));
        }
        if (method.getReturnType() == Previewable.class) {
            // Under 200, generated clients would take the preview for the route's usual answer.
            responses.addAPIResponse("2XX", OASFactory.createAPIResponse().ref("Preview"));
        }
    }

    private static void addErrors(Operation operation, Method method, String path) {
        boolean writes = !method.isAnnotationPresent(GET.class);
        boolean knowsCaller = writes || operation.getSecurity() == null;
        for (int status : ERRORS.keySet()) {
            boolean applies = switch (status) {
                case 401, 403, 429 -> knowsCaller;
                case 404 -> knowsCaller && (writes || path.contains("{") || method.isAnnotationPresent(QueryParameters.class));
                case 409, 507 -> writes;
                case 412 -> takesIfMatch(method);
                case 413 -> operation.getRequestBody() != null;
                default -> true;
            };
            if (applies && !operation.getResponses().hasAPIResponse(Integer.toString(status))) {
                operation.getResponses().addAPIResponse(Integer.toString(status), OASFactory.createAPIResponse().ref("Error" + status));
            }
        }
        operation.getResponses().setDefaultValue(OASFactory.createAPIResponse().ref("OtherError"));
    }

    private static boolean takesIfMatch(Method method) {
        return List.of(method.getParameterTypes()).contains(IfMatch.class);
    }

    private static Parameter query(String name, Schema schema) {
        return OASFactory.createParameter().name(name).in(Parameter.In.QUERY).schema(schema);
    }

    private static APIResponse problem(String description) {
        return OASFactory.createAPIResponse().description(description).content(content(Problem.MEDIA_TYPE, SchemaFilter.reference("Problem")));
    }

    private static Content content(String mediaType, Schema schema) {
        return OASFactory.createContent().addMediaType(mediaType, OASFactory.createMediaType().schema(schema));
    }

    private static Schema binary() {
        return SchemaFilter.string().format("binary");
    }
}
