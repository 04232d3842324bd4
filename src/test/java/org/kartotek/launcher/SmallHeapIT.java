package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.OwnServers;
import org.kartotek.support.Town;

/** A server with little memory, and files that would fill it. */
@OwnServers
class SmallHeapIT {
    private static final Map<String, String> SETTINGS =
            Map.of("KARTOTEK_ADMIN_PASSWORD", Town.PASSWORD, "JAVA_TOOL_OPTIONS", "-Xmx256m");
    private static final String MIXED = "Subject: Large\nContent-Type: multipart/mixed; boundary=b\n\n";

    @TempDir
    Path folder;

    @Test
    void largeMailsAreTakenOrRefusedAndALostIndexIsBuiltWithProgress() throws Exception {
        try (Jar server = Jar.serve(folder, SETTINGS)) {
            Client anna = SmallTown.setUp(new Client(server.address()));
            String file = ("QUJD".repeat(19) + "\n").repeat(1_500_000);

            send(anna, MIXED + "--b\nContent-Type: image/png\nContent-Transfer-Encoding: base64\n\n" + file + "--b--")
                    .is(201);
            send(anna, MIXED + "--b\nContent-Type: text/html\n\n" + "<div><b>x ".repeat(3_000_000))
                    .is(201);
            send(anna, MIXED + "--b\n\nx\n".repeat(1_000_000)).refused(422, "unreadable_file");
            send(anna, "Subject: Long\n" + "To: a@example.org\n".repeat(2_000_000))
                    .refused(413, "too_large");
            assertThat(anna.get("/records").total()).isEqualTo(2);
            anna.signIn("admin", Town.PASSWORD)
                    .importFile(
                            "records?default.responsible=user:anna",
                            "title\n"
                                    + IntStream.range(0, 2_000)
                                            .mapToObj(row -> "Byggetilladelse " + row + "\n")
                                            .collect(Collectors.joining()))
                    .is(200);
        }
        FileUtils.deleteDirectory(folder.resolve("kartotek-data/index").toFile());
        try (Jar server = Jar.serve(folder, SETTINGS)) {
            assertThat(server.printed("Building the index of")).endsWith("%");
            assertThat(new Client(server.address())
                            .signIn("anna", Town.PASSWORD)
                            .get("/records?q=tilladelse&match=broad")
                            .total())
                    .isEqualTo(2_000);
        }
    }

    private static Answer send(Client user, String mail) {
        return user.sendFile("/records/from-email", "mail.eml", mail.getBytes(StandardCharsets.UTF_8));
    }
}
