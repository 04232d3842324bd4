package org.kartotek.support;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** An authenticator app that a user has added. Its codes come from oathtool, which shares no code with the portal. */
public record Authenticator(String id, String key, String firstCode, List<String> recoveryCodes) {
    /** Adds it as the user's first factor, by the routes. */
    public static Authenticator enrol(Client user, String username) {
        String factors = "/users/" + username + "/second-factors";
        Answer begun = user.post(factors + "/authenticators", Map.of("currentPassword", Town.PASSWORD))
                .is(200);
        String code = code(begun.text("key"), 0);
        Answer added = user.post(factors + "/enrolments/" + begun.id(), Map.of("code", code, "name", "Phone"))
                .is(200);
        return new Authenticator(begun.id(), begun.text("key"), code, recoveryCodes(added));
    }

    public static List<String> recoveryCodes(Answer answer) {
        return answer.is(200)
                .json()
                .required("recoveryCodes")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    /** The code of so many seconds from now. */
    public static String code(String key, int seconds) {
        try {
            Path folder = Files.createDirectories(Path.of("target/oathtool")).toAbsolutePath();
            String now = "@" + Instant.now().plusSeconds(seconds).getEpochSecond();
            return OutsideProgram.OATHTOOL
                    .run(folder, "", "--totp", "--base32", "--now", now, key)
                    .strip();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The code after the one that the enrolment used up. The portal takes it a step early, so no test waits. */
    public String nextCode() {
        return code(key, 30);
    }
}
