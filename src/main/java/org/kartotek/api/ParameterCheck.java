package org.kartotek.api;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.ext.Provider;
import java.util.ArrayList;
import java.util.List;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.search.Criteria;

/** Refuses a query parameter that the route would ignore. A misspelt {@code dryRun} must not store anything. */
@Provider
public class ParameterCheck implements ContainerRequestFilter {
    @Context
    private ResourceInfo resource;

    @Override
    public void filter(ContainerRequestContext request) {
        Takes takes = resource.getResourceMethod().getAnnotation(Takes.class);
        List<String> known = takes == null ? List.of() : names(takes);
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

    static List<String> names(Takes takes) {
        List<String> names = new ArrayList<>(List.of(takes.value()));
        if (takes.recordFilter()) {
            Criteria.FOR_RECORDS.stream().filter(name -> !name.equals("sort")).forEach(names::add);
        }
        if (takes.caseFilter()) {
            names.addAll(Criteria.FOR_CASES);
        }
        if (takes.preview()) {
            names.add("preview");
        }
        if (takes.paging() || takes.preview()) {
            names.addAll(List.of("limit", "cursor", "format"));
        }
        return names;
    }
}
