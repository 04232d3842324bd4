package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Portal;
import org.kartotek.support.Town;

@OnBothDatabases
class AccountsIT {
    private final Town town = new Town();
    private final Client nobody = new Client(Portal.address(), town.own("~"), Map.of());

    @Test
    void onlyHealthAndTheApiDocumentNeedNoToken() {
        nobody.get("/health").is(200);
        assertThat(nobody.request("GET", "/openapi", null, new byte[0]).is(200).text("openapi"))
                .startsWith("3.");
        nobody.get("/records").refused(401, "unauthenticated");
        nobody.with("Authorization", "Bearer guess").get("/records").refused(401, "unauthenticated");
        assertThat(nobody.request("GET", "/metrics", null, new byte[0]).status())
                .isNotEqualTo(200);
        assertThat(town.as("anna")
                        .request("GET", "/records/list", null, new byte[0])
                        .is(303)
                        .header("Location"))
                .startsWith("/sign-in");
    }

    @Test
    void anUnknownUserAndAWrongPasswordAreRefusedAlike() {
        assertThat(tryPassword("anna~", "wrong")
                        .refused(401, "wrong_credentials")
                        .body())
                .isEqualTo(tryPassword("absent~", "wrong").body());
    }

    @Test
    void guessingIsSlowedDown() {
        IntStream.range(0, 10).forEach(guess -> tryPassword("anna~", "wrong").is(401));

        assertThat(tryPassword("anna~", Town.PASSWORD).is(429).header("Retry-After"))
                .isEqualTo("60");
        tryPassword("bo~", Town.PASSWORD).is(201);
    }

    @Test
    void aTokenEndsWithDeactivationRevocationOrANewPassword() {
        List<Client> clients = Stream.of("anna", "bo", "carl").map(town::as).toList();

        town.admin().patch("/users/anna~", "{active: false}").is(200);
        town.as("bo").delete("/tokens/current").is(204);
        town.admin().patch("/users/carl~", "{password: 'another-password'}").is(200);

        clients.forEach(client -> client.get("/records").is(401));
        assertThat(nobody.signIn("carl~", "another-password").get("/notices").each("topic"))
                .containsExactly("password_reset");
    }

    @Test
    void aPasswordThatMustBeChangedGivesNoToken() {
        town.admin().patch("/users/anna~", "{mustChangePassword: true}").is(200);

        tryPassword("anna~", Town.PASSWORD).refused(403, "password_change_required");
        nobody.post("/tokens", Map.of("username", "anna~", "password", Town.PASSWORD, "newPassword", "my-own-password"))
                .is(201);
        tryPassword("anna~", "my-own-password").is(201);
    }

    private Answer tryPassword(String username, String password) {
        return nobody.post("/tokens", Map.of("username", username, "password", password));
    }
}
