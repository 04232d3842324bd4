package org.kartotek.scim;

import java.nio.charset.StandardCharsets;

/** Puts a text through all that reads SCIM filters and paths. */
public final class Filtering {
    private static final byte[] USER = """
            {"id": "anna", "userName": "anna", "active": true, "name": {"givenName": "Anna"},
             "emails": [{"type": "work", "value": "anna@example.org", "primary": true}], "members": [{"value": "bo"}]}""".getBytes(StandardCharsets.UTF_8);

    private Filtering() {}

    /** A text in braces is a PATCH, and any other a filter. */
    public static void run(String text) {
        if (text.startsWith("{")) {
            RequestedResource.of(ScimSyntax.read(USER)).patch(ScimSyntax.read(text.getBytes(StandardCharsets.UTF_8)));
        } else {
            ScimSyntax.matches(ScimSyntax.filter(text), ScimSyntax.read(USER));
        }
    }
}
