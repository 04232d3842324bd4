package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.OwnServers;
import org.kartotek.support.Portal;
import org.kartotek.support.Session;
import org.kartotek.support.Town;

/** Counts statements in Derby's own log of them, on a server that nothing else is using. */
@OwnServers
class StatementsIT {
    @TempDir
    Path folder;

    @Test
    void aPageTakesNoMoreStatementsForMoreRows() throws Exception {
        try (Jar server = Jar.serve(
                folder,
                Map.of(
                        "JAVA_TOOL_OPTIONS",
                        "-Dderby.language.logStatementText=true",
                        "KARTOTEK_ADMIN_PASSWORD",
                        Portal.ADMIN_PASSWORD))) {
            Client visitor = new Client(server.address());
            Client admin = visitor.signIn("admin", Portal.ADMIN_PASSWORD);
            admin.put("/units/town", "{name: 'Town'}").is(201);
            for (String name : List.of("anna", "bo")) {
                admin.put(
                                "/users/" + name,
                                Map.of(
                                        "name",
                                        name,
                                        "units",
                                        List.of("town"),
                                        "roles",
                                        List.of("auditor"),
                                        "password",
                                        Town.PASSWORD))
                        .is(201);
            }
            Client anna = visitor.signIn("anna", Town.PASSWORD);
            Client bo = Session.signIn(visitor, "bo", Town.PASSWORD);
            String onCase = anna.post("/cases", "{title: 'Roads'}").id();
            String record = anna.record("{title: 'Plan', level: 'all', case: '" + onCase + "'}");
            String id = record.replace("/records/", "");
            List<String> pages = List.of(
                    "/home",
                    "/records/list",
                    "/records/list?q=road&sort=title",
                    "/records/view?id=" + id,
                    "/records/access?id=" + id,
                    "/records/timeline?id=" + id,
                    "/cases/list",
                    "/cases/view?id=" + onCase,
                    "/review/reach",
                    "/review/audit");
            IntConsumer addRows = row -> {
                admin.put("/users/reader" + row, "{name: 'Reader', units: ['town']}")
                        .is(201);
                anna.share(record, "note", "user:reader" + row);
                anna.post(record + "/notes", "{message: 'Noted'}").is(201);
                for (String where : List.of(
                        onCase, anna.post("/cases", "{title: 'Bridges'}").id())) {
                    String added = anna.record("{title: 'Road', text: 'A road', case: '" + where + "'}");
                    anna.post(added + "/shares", "{channel: 'request', party: 'user:bo', deadline: '2100-01-01'}")
                            .is(201);
                }
            };
            IntStream.range(0, 2).forEach(addRows);
            Map<String, Long> few = count(admin, bo, pages);
            IntStream.range(2, 26).forEach(addRows);
            assertThat(few)
                    .allSatisfy((page, statements) ->
                            assertThat(statements).as(page).isPositive());
            assertThat(count(admin, bo, pages)).isEqualTo(few);
        }
    }

    /** The first visits let the indexes catch up, and fill the list of recent records. */
    private Map<String, Long> count(Client admin, Client user, List<String> pages) throws IOException {
        // Otherwise the timer would decide which rows come from the index.
        admin.post("/index/rebuild", null).is(200);
        pages.forEach(page -> user.page(page).is(200));
        Map<String, Long> counts = new TreeMap<>();
        for (String page : pages) {
            long before = statements();
            user.page(page).is(200);
            counts.put(page, statements() - before);
        }
        return counts;
    }

    private long statements() throws IOException {
        try (Stream<String> lines =
                Files.lines(folder.resolve("kartotek-data/derby.log"), StandardCharsets.ISO_8859_1)) {
            return lines.filter(line -> line.contains("http-thread") && line.contains("Executing prepared statement"))
                    .count();
        }
    }
}
