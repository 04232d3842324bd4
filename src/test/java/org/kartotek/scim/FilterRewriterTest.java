package org.kartotek.scim;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The answers are model-labelled. */
class FilterRewriterTest {
    private static final JsonNode USER = json("""
            {"id": "kim", "userName": "kim@example.org", "externalId": "kfiktiv", "active": true,
             "displayName": "members eq x", "name": {"familyName": "O]Hara"},
             "emails": [{"type": "work", "value": "w@example.org", "primary": true}, {"type": "home", "value": "h@example.org"}],
             "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User": {"department": "HR"}}""");
    private static final JsonNode GROUP = json("""
            {"id": "g", "displayName": "Board", "members": [{"value": "u", "type": "User"}, {"value": "v", "type": "User"}]}""");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            true  | emails[type eq "work"].value eq "w@example.org"
            false | emails[type eq "work"].value eq "h@example.org"
            true  | Emails[Type EQ "work"].Value Eq "W@example.org"
            false | emails[type eq "home" or type eq "work"].value eq "x@example.org"
            true  | emails[type eq "home" or type eq "other"].value sw "h@"
            true  | emails[primary eq true].value ew "example.org" and userName pr
            true  | emails[type eq "work"].value pr
            false | emails[type eq "a]b"].value pr
            false | not (emails[type eq "work"].value eq "w@example.org")
            true  | emails[type eq "work" and value eq "w@example.org"]
            true  | emails eq "h@example.org"
            true  | emails.value eq "h@example.org"
            true  | urn:ietf:params:scim:schemas:core:2.0:User:emails[type eq "work"].value eq "w@example.org"
            false | phoneNumbers[type eq "mobile"].value eq "1"
            true  | userName eq "Kim@example.org"
            true  | externalId eq kfiktiv
            false | externalId eq 17
            true  | active eq "True"
            false | active eq false
            true  | title eq null
            true  | department eq "HR"
            true  | urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:department eq "HR"
            false | id eq "kim" and manager eq "bo"
            true  | displayName eq "members eq x"
            true  | name.familyName eq "O]Hara"
            false | userName eq "a\\" or members eq \\"$1"
            """)
    void aUserIsFound(boolean found, String filter) {
        assertThat(ScimSyntax.matches(ScimSyntax.filter(filter), USER)).isEqualTo(found);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            true  | id eq "g" and members eq "v"
            false | id eq "g" and members eq "w"
            false | id eq "h" and members eq "u"
            true  | id eq "g" and members[value eq "u"]
            true  | id eq "g" and members.value eq "u"
            true  | members[type eq "User"].value eq "u"
            true  | members pr
            """)
    void aMemberIsFound(boolean found, String filter) {
        assertThat(ScimSyntax.matches(ScimSyntax.filter(filter), GROUP)).isEqualTo(found);
    }

    private static JsonNode json(String text) {
        return ScimSyntax.read(text.getBytes(StandardCharsets.UTF_8));
    }
}
