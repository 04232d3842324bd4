package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Portal;
import org.kartotek.support.Town;

@OnBothDatabases
class BadInputIT {
    private static Town town;
    private static Client anna;

    @BeforeAll
    static void cast() {
        town = new Town();
        anna = town.as("anna");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {}                                            | required      | title
            {title: '  '}                                 | required      | title
            {title: 7}                                    | invalid_value | title
            {title: 'a\\u0000b'}                          | invalid_value | title
            {title: 'x', colour: 'red'}                   | unknown_field | colour
            {title: 'x', level: 'secret'}                 | invalid_value | level
            {title: 'x', date: '2023-02-29'}              | invalid_value | date
            {title: 'x', restriction: 'unit:hr~'}         | invalid_value | restriction
            {title: 'x', restriction: ['unit:nowhere']}   | unknown_party | restriction
            {title: 'x', restriction: ['authority:town~']}| unknown_party | restriction
            {title: 'x', unit: 'it~'}                     | invalid_value | unit
            """)
    void aBadFieldIsNamedAndNothingIsStored(String body, String code, String field) {
        assertThat(anna.post("/records", body).refused(422, code).text("field")).isEqualTo(field);
        assertThat(anna.get("/records").total()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "{", "[]", "null", "{\"title\":\"a\"} x", "{\"title\":\"a\",\"title\":\"b\"}", "title=a"})
    void whatIsNotOneJsonObjectIsRefused(String body) {
        anna.send("POST", "/records", "application/json", body.getBytes(StandardCharsets.UTF_8))
                .refused(422, "malformed_json");
    }

    @Test
    void aBodyIsJsonWhateverItIsLabelled() {
        assertThat(town.as("bo")
                        .send(
                                "POST",
                                "/records",
                                "application/x-www-form-urlencoded",
                                "{\"title\":\"a&b=c\"}".getBytes(StandardCharsets.UTF_8))
                        .is(201)
                        .text("title"))
                .isEqualTo("a&b=c");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "limit=0",
                "limit=1001",
                "limit=x",
                "cursor=!!",
                "cursor=a2Fi",
                "level=secret",
                "sort=colour",
                "dateFrom=yesterday",
                "mine=maybe",
                "lvel=all",
                "q=a&q=b"
            })
    void aBadParameterIsRefused(String query) {
        assertThat(anna.get("/records?" + query).is(422).text("field")).isEqualTo(query.split("=")[0]);
    }

    @Test
    void aNullCharacterNeverReachesTheDatabase() {
        Client auditor = town.withRole("hanne", "auditor");
        List.of("/audit?actor=a%00", "/cases?number=a%00", "/records?unit=a%00")
                .forEach(route -> auditor.get(route).refused(422, "invalid_value"));
        new Client(Portal.address())
                .post("/tokens", Map.of("username", "a\0", "password", "any-password"))
                .is(422);
    }

    @Test
    void limitsAreStated() {
        assertThat(anna.post("/records", Map.of("title", "x".repeat(4001)))
                        .refused(422, "too_long")
                        .text("detail"))
                .contains("4,000");
    }

    @Test
    void aBodyPastTheLimitIsRefusedBeforeItIsSent() throws IOException {
        try (Socket socket =
                new Socket(Portal.address().getHost(), Portal.address().getPort())) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream()
                    .write(("POST /api/v1/records/1/documents HTTP/1.1\r\nHost: localhost\r\nAuthorization: "
                                    + anna.headers().get("Authorization")
                                    + "\r\nContent-Type: multipart/form-data; boundary=x\r\nContent-Length: 5000000000\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
                            .readLine())
                    .contains("413");
        }
    }

    @Test
    void anUploadThatIsCutShortStoresNothing() {
        Client carl = town.as("carl");
        String record = carl.record("{title: 'Files'}");

        carl.send(
                        "POST",
                        record + "/documents",
                        "multipart/form-data; boundary=x",
                        "--x\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a\"\r\n\r\nhalf"
                                .getBytes(StandardCharsets.UTF_8))
                .refused(422, "malformed_upload");
        carl.post(record + "/documents", "{}").refused(422, "malformed_upload");

        assertThat(carl.get(record + "/documents").total()).isZero();
    }

    @Test
    void unknownRoutesAndMethodsGetAProblemDocument() {
        anna.get("/nothing").refused(404, "not_found");
        anna.get("/records/not-a-number").refused(404, "not_found");
        anna.delete("/records").refused(405, "method_not_allowed");
    }

    @Test
    void theRightIsCheckedBeforeTheInput() {
        anna.put("/units/new~", "{nonsense: 1}").refused(403, "role_required");
        anna.send("PUT", "/users/new~", "application/json", new byte[] {'{'}).refused(403, "role_required");
        anna.importFile("units", "").refused(403, "role_required");
    }
}
