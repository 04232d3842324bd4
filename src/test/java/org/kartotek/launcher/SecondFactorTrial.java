package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Answer;
import org.kartotek.support.Authenticator;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.OwnServers;
import org.kartotek.support.Postgresql;
import org.kartotek.support.Session;
import org.kartotek.support.Town;

/** Second factors on two nodes, after the secret key has changed, and in a lock-out. It starts four servers, so it is not in the build. */
@OwnServers
class SecondFactorTrial {
    @Test
    void codesAndSessionsHoldAcrossNodesAndTheConsoleEndsALockOut(@TempDir Path folder) throws Exception {
        try (Postgresql database = new Postgresql(folder.resolve("postgres"))) {
            Map<String, String> settings = new HashMap<>(Map.of(
                    "KARTOTEK_DB_URL",
                    database.url(),
                    "KARTOTEK_ADMIN_PASSWORD",
                    Town.PASSWORD,
                    "KARTOTEK_SECRET_KEY",
                    "k".repeat(32)));
            Authenticator app;
            try (Jar one = Jar.serve(folder, settings, "--data", "one");
                    Jar two = Jar.serve(folder, settings, "--data", "two")) {
                List<Client> nodes = List.of(new Client(one.address()), new Client(two.address()));
                Client anna = SmallTown.setUp(nodes.getFirst());
                checkBrowsers(nodes, anna, database);
                checkCodes(nodes, Authenticator.enrol(anna, "anna"));
                app = Authenticator.enrol(nodes.getFirst().signIn("admin", Town.PASSWORD), "admin");
                assertThat(database.number(
                                "SELECT COUNT(*) FROM second_factor WHERE secret LIKE '%" + app.key() + "%'"))
                        .isZero();
            }

            settings.put("KARTOTEK_SECRET_KEY", "another-key".repeat(3));
            List<String> printed;
            try (Jar command =
                    new Jar(folder, settings, "reset-password", "anna", "--remove-second-factors", "--data", "one")) {
                printed = command.ends(0);
            }
            assertThat(printed.getLast()).isEqualTo("The second factors of anna have been removed.");
            try (Jar server = Jar.serve(folder, settings, "--data", "one")) {
                Client visitor = new Client(server.address());
                visitor.post(
                                "/tokens",
                                Map.of(
                                        "username",
                                        "anna",
                                        "password",
                                        printed.getFirst().replaceFirst(".* ", ""),
                                        "newPassword",
                                        Town.PASSWORD))
                        .is(201);
                assertThat(token(visitor, "admin", app.nextCode()).is(401).text("detail"))
                        .contains("secret key has changed");
                Client admin = visitor.with(
                        "Authorization",
                        "Bearer "
                                + token(visitor, "admin", app.recoveryCodes().getFirst())
                                        .is(201)
                                        .text("token"));
                assertThat(admin.get("/audit?action=second_factor_removed").total())
                        .isOne();
            }
        }
    }

    private static void checkBrowsers(List<Client> nodes, Client anna, Postgresql database) throws SQLException {
        Client browser = Session.signIn(nodes.getLast(), "anna", Town.PASSWORD);
        long signedIn = database.number("SELECT used_at FROM browser");
        browser.page("/home").is(200);
        assertThat(database.number("SELECT used_at FROM browser")).isEqualTo(signedIn);
        database.number("UPDATE browser SET used_at = used_at - 120000 RETURNING used_at");
        browser.page("/home").is(200);
        assertThat(database.number("SELECT used_at FROM browser")).isGreaterThan(signedIn);

        anna.delete("/users/anna/browsers/"
                        + anna.get("/users/anna/browsers").each("id").getFirst())
                .is(204);
        browser.page("/home").is(303);
    }

    private static void checkCodes(List<Client> nodes, Authenticator app) {
        for (String code : Stream.concat(
                        Stream.of(app.nextCode()), app.recoveryCodes().stream().skip(1))
                .toList()) {
            assertThat(nodes.parallelStream()
                            .map(node -> token(node, "anna", code).status())
                            .toList())
                    .containsExactlyInAnyOrder(201, 401);
        }
        token(nodes.getFirst(), "anna", app.recoveryCodes().getFirst()).is(201);
        assertThat(IntStream.range(0, 7)
                        .mapToObj(guess ->
                                token(nodes.get(guess % 2), "anna", "12345").status()))
                .containsExactly(401, 401, 401, 401, 401, 429, 429);
    }

    private static Answer token(Client node, String username, String code) {
        return node.post("/tokens", Map.of("username", username, "password", Town.PASSWORD, "code", code));
    }
}
