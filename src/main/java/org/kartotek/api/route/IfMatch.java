package org.kartotek.api.route;

import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Arrays;
import java.util.List;
import org.kartotek.common.input.Precondition;

/** The {@code If-Match} header, as a {@code @BeanParam} of a write that honours it. */
public class IfMatch {
    // For a header parameter here, Jersey would search for a converter at each request.
    @Context
    private HttpHeaders headers;

    public Precondition precondition() {
        List<String> lines = headers.getRequestHeader(HttpHeaders.IF_MATCH);
        if (lines == null || lines.isEmpty()) {
            return Precondition.ANYTHING;
        }
        String header = String.join(",", lines);
        if (header.strip().equals("*")) {
            return Precondition.PRESENT;
        }
        return Precondition.anyOf(Arrays.stream(header.split(",", -1))
                .map(tag -> tag.strip().replaceAll("^(W/)?\"|\"$", ""))
                .toList());
    }
}
