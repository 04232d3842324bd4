package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Answer;
import org.kartotek.support.Authenticator;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.OwnServers;
import org.kartotek.support.StoredFormat;
import org.kartotek.support.Town;

/** What format 12 keeps. Its server stopped with 13 shares that were about to end. The files are those of {@link StoredFormatsIT}. */
@OwnServers
class SafeguardFormatsIT {
    private static final String KEY = "I3YQMFZZOXTJLRZBTSJVSEPXJOZSK6KJ";
    private static final String RECOVERY_CODE = "nwst-ervm-9b91-kaka";
    private static final String END = "2027-01-02T13:25:20.170Z";

    @TempDir
    Path folder;

    @Test
    void sharesEndedAtTheirMomentWhileNoServerRanAndTheRestIsKept() throws Exception {
        StoredFormat.open(folder, 12);
        try (Jar server = Jar.serve(folder, Map.of("KARTOTEK_SECRET_KEY", "the-key-of-the-format-twelve-fixture"))) {
            Client visitor = new Client(server.address());
            Client guest = visitor.signIn("guest", Town.PASSWORD);
            Client auditor = visitor.signIn("checker", Town.PASSWORD);

            assertThat(guest.get("/records?q=ended").total()).isZero();
            assertThat(guest.get("/records/279/shares").each("until")).containsExactly("2900-01-01T00:00:00Z");
            assertThat(Stream.of("2027-01-02T13:24:50Z", "2027-01-02T13:25:20.169Z", END, "2027-01-02T13:25:21Z")
                            .map(moment -> auditor.get("/users/guest/access?reason=send&at=" + moment)
                                    .total()))
                    .containsExactly(12L, 14L, 2L, 1L);
            assertThat(auditor.get("/records/280/access?from=2027-01-01").body())
                    .contains("\"to\":\"" + END);

            assertThat(visitor.signIn("head", Town.PASSWORD)
                            .get("/records/280/access")
                            .each("user"))
                    .containsExactly("successor");
            assertThat(auditor.get("/pending-changes/1").text("status")).isEqualTo("rejected");
            assertThat(visitor.signIn("admin", Town.PASSWORD).get("/settings").body())
                    .contains("\"secondPerson\":\"on\"", "\"shareDays\":30");
            visitor.signIn("sync", Town.PASSWORD).get("/records").refused(403, "directory_only");
            for (String code : List.of(Authenticator.code(KEY, 0), RECOVERY_CODE)) {
                Map<String, String> request = Map.of("username", "careful", "password", Town.PASSWORD, "code", code);
                visitor.post("/tokens", request).is(201);
                visitor.post("/tokens", request).is(401);
            }
            Answer evidence = auditor.get(
                    "/audit/evidence?hash=20b2d043f3cac9ebc80202eb2eb1e727fc2eb7025a01d7290c46aca335246a93");
            assertThat(evidence.text("intact")).as(evidence.body()).isEqualTo("true");
            assertThat(evidence.text("differenceCount")).isEqualTo("0");
        }
    }
}
