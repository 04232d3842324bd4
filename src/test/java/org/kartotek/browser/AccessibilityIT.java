package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;
import org.kartotek.support.Slow;
import org.kartotek.support.Town;

/** Finds the pages by itself. Dialogs and check steps are checked where other tests take their screenshots. */
@Slow
@ExtendWith({Chromium.class, Portal.class})
class AccessibilityIT {
    private final Town town = new Town();

    @ParameterizedTest
    @CsvSource({"en, 1360", "da, 360"})
    void everyPagePassesAxeAndFitsItsWindow(String language, int width, Browser browser) throws IOException {
        Client anna = town.as("anna");
        town.admin()
                .patch("/users/anna~", "{roles: ['administrator', 'auditor']}")
                .is(200);
        String id = town.annasRecord(
                "{title: 'Plan', text: 'Words', level: 'all', deadline: '2030-01-01', restriction: ['unit:hr~', 'unit:it~']}");
        String record = "/records/" + id;
        List.of("request", "supplementary", "participant")
                .forEach(channel -> anna.share(record, channel, "user:carl~"));
        town.as("carl").share(record, "chat", "user:anna~");
        String caseId =
                anna.post("/cases", Map.of("title", "Case", "record", id)).id();
        postAndReopen(anna, record);
        Map<String, String> others = otherQueries(anna, id);
        Map<String, String> queries = Map.of(
                "records/document",
                "id=" + anna.upload(record, "a.pdf", "x").id(),
                "records/list",
                "q=words&selected=" + id,
                "records/pane",
                "selected=" + id,
                "home",
                "selected=" + id,
                "review/cell",
                "reader=it~&holder=hr~",
                "review/campaign",
                "id="
                        + anna.post("/campaigns", "{name: 'Yearly', deadline: '2999-01-01'}")
                                .id(),
                "admin/user",
                "username=fay~",
                "admin/set",
                "kind=team&key=project~");
        town.as("carl")
                .post(record + "/approvals", "{steps: ['user:anna~'], message: 'Please'}")
                .is(201);
        browser.signIn(town, "anna").screen().size(width, 1000);
        anna.patch("/users/anna~/settings", Map.of("language", language)).is(200);

        try (Stream<Path> files = Files.walk(Path.of("webapp"))) {
            List<String> pages = files.map(file -> file.toString().replace('\\', '/'))
                    .filter(file -> file.endsWith(".xhtml") && !file.contains("WEB-INF"))
                    .map(file -> file.replaceAll("^webapp/|\\.xhtml$", ""))
                    .toList();
            assertThat(pages)
                    .hasSizeGreaterThan(30)
                    .allSatisfy(page -> assertThat(browser.open(town.own("/" + page + "?"
                                            + queries.getOrDefault(
                                                    page,
                                                    others.getOrDefault(
                                                            page, "id=" + (page.startsWith("cases") ? caseId : id)))))
                                    .screenshot(language + "-" + page.replace('/', '-'))
                                    .text())
                            .doesNotContain(
                                    "Not found",
                                    "Not allowed",
                                    "went wrong",
                                    "Ikke fundet",
                                    "Ikke tilladt",
                                    "gik galt"));
        }
        browser.open("/absent").isAccessible();
    }

    private static void postAndReopen(Client anna, String record) {
        anna.patch(
                        record,
                        "{text: 'More words', correspondents: [{role: 'recipient', name: 'Lis', email: 'lis@example.org', address: 'Birch Road'}]}")
                .is(200);
        anna.post(record + "/dispatches", "{via: 'post', confirmRestricted: true, documents: []}")
                .is(201);
        anna.patch(record, "{status: 'open'}").is(200);
    }

    private Map<String, String> otherQueries(Client anna, String id) {
        Map<String, String> queries =
                new HashMap<>(AccessPages.queries(town.admin(), anna, town.as("dina"), "carl~", id));
        queries.putAll(Map.of(
                "contacts/view",
                "key=lis@example.org",
                "contacts/edit",
                "place=1&record=" + id,
                "admin/template",
                "kind=letterhead"));
        return queries;
    }
}
