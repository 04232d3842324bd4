package org.kartotek.identity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Authenticator;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Portal;
import org.kartotek.support.Town;

@OnBothDatabases
class SecondFactorIT {
    private static final String FACTORS = "/users/anna~/second-factors";

    private final Town town = new Town();
    private final Client nobody = new Client(Portal.address()).in(town.own("~"));
    private final Client anna = town.as("anna");

    @Test
    void aTokenTakesACodeAndEachCodeWorksOnce() {
        Authenticator app = Authenticator.enrol(anna, "anna~");
        String next = app.nextCode();
        String recovery = app.recoveryCodes().getFirst();

        nobody.post("/tokens", Map.of("username", "anna~", "password", Town.PASSWORD))
                .refused(401, "second_factor_required");
        token("wrong-password", next).refused(401, "wrong_credentials");
        token(app.firstCode()).refused(401, "second_factor_required");
        nobody.with("Authorization", "Bearer " + token(next).is(201).text("token"))
                .get("/units")
                .is(200);
        token(next).is(401);
        token(recovery.toUpperCase(Locale.ROOT).replace("-", " ")).is(201);
        token(recovery).is(401);
        token(Authenticator.enrol(town.as("bo"), "bo~").recoveryCodes().getFirst())
                .is(401);

        assertThat(anna.get(FACTORS).is(200).body())
                .contains("\"recoveryCodesLeft\":9", "Phone")
                .doesNotContain(app.key());
        assertThat(town.admin().get("/audit?actor=anna~").is(200).body())
                .contains("second_factor_added", "sign_in_failed")
                .doesNotContain(app.key(), recovery);
    }

    @Test
    void ofRequestsWithTheSameCodeAtOnceOnePasses() {
        for (String user : List.of("anna", "bo")) {
            Authenticator app = Authenticator.enrol(town.as(user), user + "~");
            String code =
                    user.equals("anna") ? app.nextCode() : app.recoveryCodes().getFirst();
            assertThat(atOnce(4, Map.of("username", user + "~", "password", Town.PASSWORD, "code", code)))
                    .containsExactlyInAnyOrder(201, 401, 401, 401);
        }
    }

    @Test
    void fiveGuessesAreAllAndNoPasswordBringsMore() {
        Authenticator app = Authenticator.enrol(anna, "anna~");

        assertThat(atOnce(8, Map.of("username", "anna~", "password", Town.PASSWORD, "code", "12345")))
                .containsExactlyInAnyOrder(401, 401, 401, 401, 401, 429, 429, 429);
        token(app.nextCode()).refused(429, "too_many_attempts");
        anna.post(FACTORS + "/recovery-codes", proof(app.recoveryCodes().getFirst()))
                .is(429);
        town.admin().patch("/users/anna~", "{password: 'reset-password'}").is(200);
        token("reset-password", app.nextCode()).is(429);
    }

    @Test
    void aResetKeepsTheFactorAndAChangeOfPasswordNeedsIt() {
        Authenticator app = Authenticator.enrol(anna, "anna~");
        town.admin()
                .patch("/users/anna~", "{password: 'reset-password', mustChangePassword: true}")
                .is(200);
        String change = "{username: 'anna~', password: 'reset-password', newPassword: 'her-own-password', code: '%s'}";

        nobody.post("/tokens", change.formatted("")).refused(401, "second_factor_required");
        nobody.post("/tokens", change.formatted(app.nextCode())).is(201);
        token("her-own-password", "").refused(401, "second_factor_required");
    }

    @Test
    void changingOnesOwnFactorsAsksForProofAgain() {
        Authenticator app = Authenticator.enrol(anna, "anna~");
        String removal = FACTORS + "/removals/" + app.id();
        for (String route :
                List.of(FACTORS + "/authenticators", FACTORS + "/passkeys", FACTORS + "/recovery-codes", removal)) {
            anna.post(route, "{}").refused(422, "required");
            anna.post(
                            route,
                            Map.of(
                                    "currentPassword",
                                    "wrong",
                                    "code",
                                    app.recoveryCodes().getFirst()))
                    .refused(422, "wrong_password");
            anna.post(route, proof("")).refused(422, "second_factor_required");
            town.admin()
                    .post(route, Map.of("currentPassword", Portal.ADMIN_PASSWORD))
                    .refused(403, "owner_required");
        }

        List<String> renewed =
                Authenticator.recoveryCodes(anna.post(FACTORS + "/recovery-codes", proof(app.nextCode())));
        token(app.recoveryCodes().getFirst()).is(401);
        anna.post(removal, proof(renewed.getFirst())).is(204);
        assertThat(anna.get(FACTORS).text("recoveryCodesLeft")).isEqualTo("0");
        token("").is(201);
        assertThat(town.admin().get("/audit?actor=anna~").each("action"))
                .contains("recovery_codes_made", "own_factor_removed")
                .doesNotContain("second_factor_removed");
    }

    @Test
    void anEnrolmentCountsOnlyWhenItIsFinishedAndOnlyOnce() {
        Answer begun = anna.post(FACTORS + "/authenticators", proof("")).is(200);
        String finish = FACTORS + "/enrolments/" + begun.id();
        Map<String, String> code = Map.of("code", Authenticator.code(begun.text("key"), 0));

        anna.post(finish, "{code: '12345'}").refused(422, "wrong_code");
        town.as("bo").post(finish.replace("anna", "bo"), code).is(404);
        token("").is(201);
        assertThat(Authenticator.recoveryCodes(anna.post(finish, code)))
                .hasSize(10)
                .doesNotHaveDuplicates();
        anna.post(finish, code).is(404);
    }

    @Test
    void aMalformedPasskeyAndOneForAnIpAddressAreRefused() {
        Answer begun = anna.post(FACTORS + "/passkeys", proof("")).is(200);
        assertThat(begun.text("options")).contains("\"id\":\"kartotek.example.org\"");
        for (String answer : List.of(
                "", "{}", "null", "[", "{\"response\":{\"attestationObject\":\"AA\",\"clientDataJSON\":\"e30\"}}")) {
            anna.post(FACTORS + "/enrolments/" + begun.id(), Map.of("passkey", answer))
                    .refused(422, "wrong_passkey");
        }
        anna.with("Origin", Portal.address().toString())
                .post(FACTORS + "/passkeys", proof(""))
                .refused(409, "passkeys_unavailable");
    }

    @Test
    void anAdministratorRemovesTheFactorsOfOthersAndTheyAreTold() {
        Client ida = town.withRole("ida", "administrator");
        Authenticator.enrol(anna, "anna~");
        Authenticator.enrol(ida, "ida~");

        town.as("bo").delete(FACTORS).is(403);
        town.as("bo").get(FACTORS).is(403);
        ida.delete("/users/ida~/second-factors").refused(403, "proof_required");
        ida.delete(FACTORS).is(204);

        anna.get("/units").is(401);
        assertThat(town.anew("anna").get("/notices").body()).contains("Ida has removed your second factors");
        assertThat(town.admin()
                        .get("/audit?actor=ida~&action=second_factor_removed")
                        .items())
                .singleElement()
                .asString()
                .contains("user:anna~");
        assertThat(town.admin()
                        .get("/findings/administrator_action?authority=town~")
                        .is(200)
                        .body())
                .contains("Ida removed the second factors of Anna");
    }

    @Test
    void programsMaySetSimplePasswordsUntilTheSettingIsChanged() {
        town.admin()
                .patch("/users/bo~", "{name: 'Bo Quistorff', password: 'Sommer2026!'}")
                .is(200);
        town.admin().patch("/settings", "{passwordCheck: 'everywhere'}").is(200);
        try {
            town.admin().patch("/users/bo~", "{password: 'quistorff85'}").refused(422, "guessable_password");
            town.admin()
                    .put("/users/kim~", "{name: 'Kim Zwergius', units: ['hr~'], password: 'kimzwergius'}")
                    .refused(422, "guessable_password");
            String change = "{username: 'bo~', password: 'Sommer2026!', newPassword: '%s'}";
            nobody.post("/tokens", change.formatted("Vinter2027!")).refused(422, "guessable_password");
            town.admin().put("/units/town~", "{name: 'Lindeby Municipality'}").is(200);
            nobody.post("/tokens", change.formatted("Lindeby2027!")).refused(422, "guessable_password");
            nobody.post("/tokens", change.formatted("plum-anchor-violin")).is(201);
        } finally {
            town.admin().patch("/settings", "{passwordCheck: null}").is(200);
        }
    }

    private List<Integer> atOnce(int requests, Map<String, String> body) {
        try (ExecutorService threads = Executors.newFixedThreadPool(requests)) {
            List<CompletableFuture<Integer>> sent = Stream.generate(() -> CompletableFuture.supplyAsync(
                            () -> nobody.post("/tokens", body).status(), threads))
                    .limit(requests)
                    .toList();
            return sent.stream().map(CompletableFuture::join).toList();
        }
    }

    private Answer token(String code) {
        return token(Town.PASSWORD, code);
    }

    private Answer token(String password, String code) {
        return nobody.post("/tokens", Map.of("username", "anna~", "password", password, "code", code));
    }

    private static Map<String, String> proof(String code) {
        return Map.of("currentPassword", Town.PASSWORD, "code", code);
    }
}
