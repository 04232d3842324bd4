package org.kartotek.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.NotAllowedException;
import jakarta.ws.rs.NotFoundException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.api.route.ProblemMapper;
import org.kartotek.common.Limits;
import org.kartotek.common.YamlResources;
import org.kartotek.common.input.Input;
import org.kartotek.http.CurrentCaller;
import org.kartotek.scim.ScimService;
import org.kartotek.scim.ScimSyntax;

/** Serves SCIM 2.0 (RFC 7644). It is not a JAX-RS resource, since SCIM has its own addresses, errors and media type. */
@WebServlet(ScimSyntax.BASE + "/*")
public class ScimServlet extends HttpServlet {
    private static final Pattern ADDRESS = Pattern.compile("/(\\w+)(?:/([^/]+))?/?");
    private static final JsonNode DISCOVERY = ScimSyntax.read(
            YamlResources.read("/org/kartotek/api/scim.yaml").toString().getBytes(StandardCharsets.UTF_8));
    private static final Map<String, Party.Kind> KINDS = Map.of("Users", Party.Kind.USER, "Groups", Party.Kind.GROUP);
    private static final Set<String> ALWAYS_RETURNED = Set.of("id", "schemas", "meta");
    private static final int DEFAULT_COUNT = 100;

    @Inject
    private ScimService scim;

    @Inject
    private CurrentCaller caller;

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        JsonNode answer;
        try {
            answer = answer(request, response);
        } catch (RuntimeException failure) {
            ProblemMapper.problem(failure).send(request, response);
            return;
        }
        if (answer != null) {
            response.setContentType(ScimSyntax.MEDIA_TYPE);
            response.getOutputStream().write(answer.toString().getBytes(StandardCharsets.UTF_8));
        }
    }

    private @Nullable JsonNode answer(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Matcher address = ADDRESS.matcher(Objects.toString(request.getPathInfo(), ""));
        if (!address.matches()) {
            throw new NotFoundException();
        }
        String id = address.group(2);
        Party.Kind kind = KINDS.get(address.group(1));
        if (kind == null) {
            return discovery(request, DISCOVERY.path(address.group(1)), id);
        }
        Party party = new Party(kind, Objects.toString(id, ""));
        ObjectNode answer;
        switch (request.getMethod() + (id == null ? "" : " one")) {
            case "GET" ->
                answer = scim.list(
                        caller.get(),
                        kind,
                        Input.blankToNull(request.getParameter("filter")),
                        number(request, "startIndex", 1),
                        number(request, "count", DEFAULT_COUNT));
            case "POST" -> {
                answer = scim.create(caller.get(), kind, body(request));
                response.setStatus(HttpServletResponse.SC_CREATED);
                response.setHeader("Location", answer.at("/meta/location").asText());
            }
            case "GET one" -> answer = scim.get(caller.get(), party);
            case "PUT one" -> answer = scim.replace(caller.get(), party, body(request));
            case "PATCH one" -> answer = scim.patch(caller.get(), party, body(request));
            case "DELETE one" -> {
                scim.delete(caller.get(), party);
                response.setStatus(HttpServletResponse.SC_NO_CONTENT);
                return null;
            }
            default -> throw new NotAllowedException("GET");
        }
        (answer.has("Resources") ? answer.get("Resources") : List.<JsonNode>of(answer))
                .forEach(resource -> trim((ObjectNode) resource, request));
        return answer;
    }

    private static JsonNode discovery(HttpServletRequest request, JsonNode part, @Nullable String id) {
        if (part.isMissingNode()) {
            throw new NotFoundException();
        }
        if (!request.getMethod().equals("GET")) {
            throw new NotAllowedException("GET");
        }
        List<JsonNode> items = StreamSupport.stream(part.spliterator(), false).toList();
        if (id == null) {
            return part.isArray() ? ScimSyntax.list(items.size(), 1, items) : part;
        }
        return items.stream()
                .filter(item -> item.path("id").asText().equals(id))
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    /** Keeps the attributes that the request asks for. Asking for a part of an attribute brings all of it. */
    private static void trim(ObjectNode resource, HttpServletRequest request) {
        List<String> wanted = names(request.getParameter("attributes"));
        List<String> excluded = names(request.getParameter("excludedAttributes"));
        resource.remove(resource.properties().stream()
                .map(Map.Entry::getKey)
                .filter(name -> !ALWAYS_RETURNED.contains(name))
                .filter(name -> {
                    String own = name.toLowerCase(Locale.ROOT);
                    return excluded.contains(own)
                            || (!wanted.isEmpty()
                                    && wanted.stream()
                                            .noneMatch(path -> path.matches(Pattern.quote(own) + "([.:].*)?")));
                })
                .toList());
    }

    private static List<String> names(@Nullable String list) {
        return Arrays.stream(Objects.toString(list, "").toLowerCase(Locale.ROOT).split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static int number(HttpServletRequest request, String name, int ifAbsent) {
        String value = Objects.toString(request.getParameter(name), Integer.toString(ifAbsent));
        if (!value.matches("-?[0-9]{1,9}")) {
            throw ScimSyntax.refusal("invalidValue", name);
        }
        return Integer.parseInt(value);
    }

    private static JsonNode body(HttpServletRequest request) throws IOException {
        return ScimSyntax.read(Limits.read(request.getInputStream(), Limits.BODY_BYTES));
    }
}
