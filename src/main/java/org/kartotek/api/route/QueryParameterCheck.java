package org.kartotek.api.route;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.ext.Provider;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.search.Criteria;

/** Refuses a query parameter that the route would ignore. A misspelt {@code dryRun} must not store anything. */
@Provider
public class QueryParameterCheck implements ContainerRequestFilter {
    @Context
    private ResourceInfo resource;

    @Override
    public void filter(ContainerRequestContext request) {
        List<String> known = namesTakenBy(resource.getResourceMethod());
        request.getUriInfo().getQueryParameters().forEach((name, values) -> {
            if (known.stream().noneMatch(taken -> taken.endsWith(".") ? name.startsWith(taken) : name.equals(taken))) {
                throw Refusal.invalid(
                        name,
                        known.isEmpty() ? "unknown_parameter.none" : "unknown_parameter",
                        Input.quoted(name),
                        String.join(", ", known));
            }
            if (values.size() > 1) {
                throw Refusal.invalid(name, "invalid_value.repeated", Input.quoted(name));
            }
        });
    }

    public static List<String> namesTakenBy(Method route) {
        List<String> names = new ArrayList<>();
        QueryParameters declared = route.getAnnotation(QueryParameters.class);
        if (declared != null) {
            names.addAll(List.of(declared.value()));
            if (declared.recordFilter()) {
                Criteria.FOR_RECORDS.stream()
                        .filter(name -> !name.equals("sort"))
                        .forEach(names::add);
            }
            if (declared.caseFilter()) {
                names.addAll(Criteria.FOR_CASES);
            }
        }
        if (route.getReturnType() == Previewable.class) {
            names.add("preview");
        }
        if (route.getReturnType() == Previewable.class || route.getReturnType() == ListAnswer.class) {
            names.addAll(List.of("limit", "cursor", "format"));
        }
        return names;
    }
}
