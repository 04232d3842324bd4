package org.kartotek.api.openapi;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.FilePart;
import org.kartotek.api.route.IfMatch;
import org.kartotek.api.route.MayWait;
import org.kartotek.api.route.Previewable;
import org.kartotek.api.route.ProblemMapper;
import org.kartotek.api.route.QueryParameterCheck;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.common.paging.Page;
import org.kartotek.http.Problem;

/** Gives each operation what follows from its method's name and types: an id, a tag, query parameters, statuses and errors. */
final class OperationFilter implements OASFilter {
    /** Makes the scanner read the schemas that no resource method names. */
    @org.eclipse.microprofile.openapi.annotations.media.Schema
    record CommonAnswers(
            Problem problem, Page<ApiResource.AccessChangeJson> preview, ProblemMapper.HeldChangeJson held) {}

    private static final Pattern PATH_VARIABLE = Pattern.compile("\\{(\\w+)}");
    private static final Map<Integer, String> ERRORS = new TreeMap<>(Map.ofEntries(
            Map.entry(401, "No valid token, or wrong credentials"),
            Map.entry(403, "A right or a role is missing"),
            Map.entry(404, "Absent or not readable, alike"),
            Map.entry(409, "A rule forbids it"),
            Map.entry(412, "If-Match is stale"),
            Map.entry(413, "Past a size limit"),
            Map.entry(416, "Range is outside the file"),
            Map.entry(422, "Invalid input"),
            Map.entry(429, "Too many requests or failed sign-ins. See Retry-After"),
            Map.entry(503, "The server is starting or overloaded, and has done nothing. See Retry-After"),
            Map.entry(507, "The server's disk is full")));

    private final Map<String, Method> methods = new HashMap<>();
    private final SchemaFilter schemas;

    OperationFilter(SchemaFilter schemas) {
        this.schemas = schemas;
    }

    /** The scanner calls this for each resource method. An inherited one gets the name of the subclass after its own. */
    void name(Operation operation, ClassInfo resource, MethodInfo scanned) {
        Class<?> type = OpenApiGenerator.load(resource.name());
        Method method = Arrays.stream(type.getMethods())
                .filter(any -> any.getName().equals(scanned.name()))
                .findFirst()
                .orElseThrow();
        String id = method.getName() + (method.getDeclaringClass() == type ? "" : type.getSimpleName());
        operation.operationId(id);
        methods.put(id, method);
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Components components = document.getComponents();
        addSharedComponents(components);
        document.getPaths()
                .getPathItems()
                .forEach((path, item) -> item.getOperations().forEach((verb, operation) -> {
                    Method method = Objects.requireNonNull(methods.get(operation.getOperationId()));
                    operation.setTags(
                            List.of(method.getDeclaringClass().getPackageName().replaceFirst(".*\\.", "")));
                    operation.setParameters(parameters(operation, method, path, components));
                    addSuccesses(operation, method);
                    addErrors(operation, method, path);
                }));
    }

    private static void addSharedComponents(Components components) {
        Schema types = Objects.requireNonNull(components.getSchemas().get(QueryParameterTypes.class.getSimpleName()));
        types.getProperties().forEach((name, schema) -> {
            components.addParameter(
                    name, parameter(name, Parameter.In.QUERY, schema).description(schema.getDescription()));
            schema.setDescription(null);
        });
        components.addParameter(
                "ifMatch",
                parameter("If-Match", Parameter.In.HEADER, SchemaFilter.string())
                        .description("A version from an earlier answer. A stale one gets 412"));
        ERRORS.forEach((status, description) -> components.addResponse("Error" + status, problem(description)));
        components.addResponse("OtherError", problem("Any other failure"));
        components.addResponse(
                "Preview",
                OASFactory.createAPIResponse()
                        .description("With preview=true the status is 200, and this is the answer")
                        .content(content(MediaType.APPLICATION_JSON, SchemaFilter.reference("PageAccessChangeJson"))));
        components.addResponse(
                "Held",
                OASFactory.createAPIResponse()
                        .description("With the setting secondPerson on, the change waits for someone else")
                        .content(content(MediaType.APPLICATION_JSON, SchemaFilter.reference("HeldChangeJson"))));
        components.addResponse(
                "PreviewOrHeld",
                OASFactory.createAPIResponse()
                        .description(
                                "200 with a PageAccessChange for preview=true, or 202 with a HeldChange if it waits for someone else")
                        .content(content(
                                MediaType.APPLICATION_JSON,
                                OASFactory.createSchema().addType(Schema.SchemaType.OBJECT))));
        Schema upload = OASFactory.createSchema()
                .addType(Schema.SchemaType.OBJECT)
                .addProperty("file", binary())
                .addRequired("file");
        components.addRequestBody(
                FilePart.REQUEST_BODY,
                OASFactory.createRequestBody().required(true).content(content(MediaType.MULTIPART_FORM_DATA, upload)));
    }

    /** The scanner sorts path parameters by name, and clients take them by position, so they are put in the path's order. */
    private @Nullable List<Parameter> parameters(
            Operation operation, Method method, String path, Components components) {
        Map<String, Parameter> scanned = new HashMap<>();
        Objects.requireNonNullElse(operation.getParameters(), List.<Parameter>of())
                .forEach(parameter -> scanned.put(parameter.getName(), parameter));
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        for (Matcher variable = PATH_VARIABLE.matcher(path); variable.find(); ) {
            String name = variable.group(1);
            Schema scannedSchema = scanned.containsKey(name) ? scanned.get(name).getSchema() : null;
            Schema schema = scannedSchema == null ? SchemaFilter.string() : schemas.asWritten(scannedSchema);
            parameters.put(
                    variable.group(), parameter(name, Parameter.In.PATH, schema).required(true));
        }
        for (String taken : QueryParameterCheck.namesTakenBy(method)) {
            String name = taken.endsWith(".") ? "fieldOptions" : taken;
            Parameter shared = components.getParameters().containsKey(name)
                    ? OASFactory.createParameter().ref(name)
                    : parameter(name, Parameter.In.QUERY, SchemaFilter.string());
            parameters.put(name, scanned.getOrDefault(name, shared));
        }
        if (takesIfMatch(method)) {
            parameters.put("ifMatch", OASFactory.createParameter().ref("ifMatch"));
        }
        return parameters.isEmpty() ? null : List.copyOf(parameters.values());
    }

    private static void addSuccesses(Operation operation, Method method) {
        APIResponses responses = operation.getResponses();
        APIResponse ok = responses.getAPIResponse("200");
        if (responses.hasAPIResponse("202") && method.getReturnType() == Response.class) {
            return;
        }
        if (ok == null || method.getGenericReturnType().getTypeName().endsWith("<java.lang.Void>")) {
            responses.setAPIResponses(
                    Map.of("204", OASFactory.createAPIResponse().description("Done")));
        } else if (method.isAnnotationPresent(Creates.class)) {
            responses.addAPIResponse(
                    "201", OASFactory.createAPIResponse().description("Created").content(ok.getContent()));
            if (!method.isAnnotationPresent(PUT.class)) {
                responses.removeAPIResponse("200");
            }
        } else if (method.getReturnType() == Response.class) {
            ok.getContent().getMediaTypes().values().forEach(file -> file.setSchema(binary()));
            if (responses.hasAPIResponse("206")) {
                responses.getAPIResponse("206").setContent(ok.getContent());
            }
        }
        addUnusualSuccesses(responses, method);
    }

    /** Generated clients take the lowest status for a route's usual answer. So a preview goes under 2XX, as does a 202 beside 204. */
    private static void addUnusualSuccesses(APIResponses responses, Method method) {
        List<String> others =
                new ArrayList<>(method.getReturnType() == Previewable.class ? List.of("Preview") : List.of());
        if (method.isAnnotationPresent(MayWait.class) && responses.hasAPIResponse("204")) {
            others.add("Held");
        } else if (method.isAnnotationPresent(MayWait.class)) {
            responses.addAPIResponse("202", OASFactory.createAPIResponse().ref("Held"));
        }
        if (!others.isEmpty()) {
            responses.addAPIResponse("2XX", OASFactory.createAPIResponse().ref(String.join("Or", others)));
        }
    }

    private static void addErrors(Operation operation, Method method, String path) {
        boolean writes = !method.isAnnotationPresent(GET.class);
        boolean knowsCaller = writes || operation.getSecurity() == null;
        for (int status : ERRORS.keySet()) {
            boolean applies = switch (status) {
                case 401, 403, 429 -> knowsCaller;
                case 404 ->
                    knowsCaller && (writes || path.contains("{") || method.isAnnotationPresent(QueryParameters.class));
                case 409, 507 -> writes;
                case 412 -> takesIfMatch(method);
                case 503 -> !path.contains("/health");
                case 413 -> operation.getRequestBody() != null;
                case 416 -> operation.getResponses().hasAPIResponse("206");
                default -> true;
            };
            if (applies && !operation.getResponses().hasAPIResponse(Integer.toString(status))) {
                operation
                        .getResponses()
                        .addAPIResponse(
                                Integer.toString(status),
                                OASFactory.createAPIResponse().ref("Error" + status));
            }
        }
        operation.getResponses().setDefaultValue(OASFactory.createAPIResponse().ref("OtherError"));
    }

    private static boolean takesIfMatch(Method method) {
        return List.of(method.getParameterTypes()).contains(IfMatch.class);
    }

    private static Parameter parameter(String name, Parameter.In place, Schema schema) {
        return OASFactory.createParameter().name(name).in(place).schema(schema);
    }

    private static APIResponse problem(String description) {
        return OASFactory.createAPIResponse()
                .description(description)
                .content(content(Problem.MEDIA_TYPE, SchemaFilter.reference("Problem")));
    }

    private static Content content(String mediaType, Schema schema) {
        return OASFactory.createContent()
                .addMediaType(mediaType, OASFactory.createMediaType().schema(schema));
    }

    private static Schema binary() {
        return SchemaFilter.string().format("binary");
    }
}
