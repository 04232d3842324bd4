package org.kartotek.api.route;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;

/** Turns what a resource method returned, an {@link Answer} or a record, into the response. */
@Provider
public class AnswerFilter implements ContainerResponseFilter {
    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        Object returned = response.getEntity();
        if (returned instanceof Record body) {
            copy(Answer.ok(body).response(), response);
        } else if (returned instanceof Answer<?> answer) {
            copy(answer.response(), response);
        }
    }

    private static void copy(Response from, ContainerResponseContext to) {
        to.setStatus(from.getStatus());
        to.setEntity(from.getEntity());
        to.getHeaders().remove(HttpHeaders.CONTENT_TYPE);
        to.getHeaders().putAll(from.getHeaders());
    }
}
