package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;

@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LauncherIT {
    @TempDir
    Path folder;

    @Test
    void helpAndVersionStartNothing() throws Exception {
        assertThat(run("--help").ends(0)).anyMatch(line -> line.contains("serve"));
        assertThat(run("--version").ends(0)).singleElement().asString().matches("Kartotek [0-9.]+");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aPortInUseGetsOneLine() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(new Jar(folder, Map.of("KARTOTEK_PORT", String.valueOf(taken.getLocalPort())), "serve").ends(1))
                    .singleElement()
                    .asString()
                    .contains("port " + taken.getLocalPort());
        }
    }

    @Test
    void aFolderThatCannotBeUsedGetsOneLine() throws Exception {
        Files.createFile(folder.resolve("file"));

        assertThat(Jar.serve(folder, Map.of(), "--data", "file").ends(1))
                .singleElement()
                .asString()
                .contains("is a file");
        assertThat(Jar.serve(folder, Map.of(), "--data", "file/below").ends(1))
                .singleElement()
                .asString()
                .contains("Cannot write");
        assertThat(run("serve", "--port", "many").ends(2))
                .singleElement()
                .asString()
                .contains("--port");
    }

    @Test
    void theDemoKeepsWhatItAcknowledgedThroughAKill() throws Exception {
        Client anna;
        String record;
        try (Jar first = Jar.serve(folder, Map.of(), "--demo")) {
            anna = new Client(first.address()).signIn("anna", first.printed("Demo:"));
            assertThat(Jar.serve(folder, Map.of(), "--demo").ends(1))
                    .singleElement()
                    .asString()
                    .contains("locked");
            record = anna.record("{title: 'Survivor'}");
            anna.upload(record, "kept.txt", "kept").is(201);
            first.kill();
        }
        try (Jar second = Jar.serve(folder, Map.of(), "--demo")) {
            Client sameToken = new Client(second.address(), anna.ending(), anna.headers());

            assertThat(sameToken.get("/records?q=survivor").each("title")).containsExactly("Survivor");
            assertThat(sameToken
                            .get("/documents/"
                                    + sameToken
                                            .get(record + "/documents")
                                            .each("id")
                                            .getFirst() + "/content")
                            .body())
                    .isEqualTo("kept");
        }
        assertThat(Files.readString(folder.resolve("kartotek-demo/logs/server-0.log")))
                .doesNotContain("SEVERE", "EJBException");
    }

    private Jar run(String... arguments) throws IOException {
        return new Jar(folder, Map.of(), arguments);
    }
}
