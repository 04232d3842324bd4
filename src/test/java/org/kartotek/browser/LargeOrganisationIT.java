package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.OwnServers;
import org.kartotek.support.Portal;
import org.kartotek.support.Session;
import org.kartotek.support.Town;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The pages with 300 units and 5,000 users, on a server of their own. */
@OwnServers
@ExtendWith(Chromium.class)
class LargeOrganisationIT {

    private static final int DEPARTMENTS = 30;
    private static final int UNITS = 300;
    private static final int USERS = 5_000;

    @Test
    void everyPageStaysSmallAndTheOrganisationCanBeSearched(Browser browser, @TempDir Path folder) throws IOException {
        try (Jar server = Jar.serve(folder, Map.of("KARTOTEK_ADMIN_PASSWORD", Portal.ADMIN_PASSWORD))) {
            Client visitor = new Client(server.address());
            Client anna = build(visitor);
            String record = anna.post(
                            "/records",
                            "{title: 'Plan', level: 'all', correspondents: [{role: 'sender', name: 'Lis', email: 'lis@example.org'}]}")
                    .id();
            String caseId = anna.post("/cases", Map.of("title", "Fence", "record", record))
                    .id();
            Map<String, String> queries = Map.of(
                    "records/document",
                    "id=" + anna.upload("/records/" + record, "a.txt", "x").id(),
                    "records/list",
                    "mine=true",
                    "cases/list",
                    "mine=true",
                    "review/period",
                    "from=2020-01-01&record=" + record,
                    "review/cell",
                    "reader=city&holder=city&readersBelow=true&holdersBelow=true",
                    "review/campaign",
                    "id="
                            + anna.post("/campaigns", "{name: 'Yearly', deadline: '2999-01-01'}")
                                    .is(201)
                                    .id(),
                    "admin/unit",
                    "key=u45",
                    "admin/user",
                    "username=anna",
                    "admin/set",
                    "kind=group&key=all");
            Map<String, String> others = otherQueries(visitor, anna, record);
            checkSizes(
                    Session.signIn(visitor, "anna", Town.PASSWORD),
                    page -> queries.getOrDefault(
                            page, others.getOrDefault(page, "id=" + (page.startsWith("cases") ? caseId : record))));

            browser.screen().size(1366, 768);
            browser.signIn(server.address(), "anna", Town.PASSWORD);
            useTheUnitTree(browser);
            useTheMatrix(browser);
            browser.open("/cases/access?id=" + caseId)
                    .fill("In this unit or below it", "office 2")
                    .shows("Office 2 (Unit in Department 0)", "Office 2 (Unit in Department 1)");
            browser.reload()
                    .pick("In this unit or below it", "Department 17")
                    .press("Show")
                    .shows("Only: Department 17 and the units below it.", "167 people");
            browser.open("/admin/set?kind=group&key=all")
                    .fill("Remove members", "person 0")
                    .shows("Person 0 (Department 0, p0)", "Person 0 (Department 0, p300)");
            browser.open("/records/share?id=" + record)
                    .fill("Share with", "person")
                    .shows("More match.")
                    .isAccessible();
            browser.pick("Share with", "Person 7 (Department 7, p307)").press("Continue");
            assertThat(browser.text("#plan")).contains("Person 7 (Department 7, p307)");
        }
    }

    private static void useTheUnitTree(Browser browser) {
        browser.open("/admin/units").shows("Department 29").lacks("Office 1").screenshot("large-units");
        browser.visible(By.xpath("//tr[.//a[.='Department 0']]//*[contains(@class, 'ui-treetable-toggler')]"))
                .sendKeys(Keys.ENTER);
        browser.shows("Office 9").isAccessible();
        browser.fill("Find a unit by name or key", "u299")
                .press("Search")
                .shows("Department 29", "Office 9")
                .lacks("Department 28");
    }

    private static void useTheMatrix(Browser browser) {
        browser.open("/review/matrix")
                .shows("with 9 units below", "1–20 of 30")
                .lacks("Office 1")
                .screenshot("large-matrix");
        browser.click(By.xpath("//tbody//th/a[.='Department 1']")).shows("Office 9");
        browser.click(By.xpath("//thead//th/a[.='Department 1']")).shows("1 record");
        browser.click(By.xpath("//tbody/tr[2]/td[2]/a"))
                .shows("Records of Office 1 that members of Office 1 can read.", "1 record");
    }

    private static void checkSizes(Client session, UnaryOperator<String> query) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("webapp"))) {
            assertThat(files.map(file -> file.toString().replace('\\', '/'))
                            .filter(file -> file.endsWith(".xhtml") && !file.contains("WEB-INF"))
                            .map(file -> file.replaceAll("^webapp/|\\.xhtml$", "")))
                    .hasSizeGreaterThan(40)
                    .allSatisfy(page -> {
                        Answer answer = session.page("/" + page + "?" + query.apply(page));
                        assertThat(answer.body()).as(page).doesNotContain("id=\"waiting\"");
                        System.out.println(page + ": " + answer.response().body().length + " bytes");
                        assertThat(answer.status()).as(page).isLessThan(400);
                        assertThat(answer.response().body().length)
                                .as("the size of %s", page)
                                .isLessThan(300_000);
                        assertThat(Jsoup.parse(answer.body()).select("option").eachText())
                                .as(page)
                                .noneMatch(option -> option.matches("(Department|Person) [1-9].*"));
                    });
        }
    }

    /** Each department has nine offices with the same names as the others', and each person has namesakes in their own unit. */
    private static Client build(Client visitor) {
        Client admin = visitor.signIn("admin", Portal.ADMIN_PASSWORD);
        admin.put("/units/city", "{name: 'City'}").is(201);
        admin.importFile(
                        "units?authority=city",
                        rows(
                                "key,name,parent",
                                UNITS,
                                number -> number < DEPARTMENTS
                                        ? "u%d,Department %<d,city".formatted(number)
                                        : "u%d,Office %d,u%d"
                                                .formatted(number, number / DEPARTMENTS, number % DEPARTMENTS)))
                .is(200);
        admin.importFile(
                        "users?authority=city",
                        rows(
                                "username,name,units",
                                USERS,
                                number -> "p%d,Person %d,u%<d".formatted(number, number % UNITS)))
                .is(200);
        admin.put(
                        "/groups/all",
                        Map.of(
                                "name",
                                "Everyone",
                                "authority",
                                "city",
                                "members",
                                IntStream.range(0, USERS)
                                        .mapToObj(number -> "p" + number)
                                        .toList()))
                .is(201);
        admin.importFile(
                        "records?authority=city&default.level=all",
                        rows(
                                "title,responsible,participants",
                                UNITS,
                                number -> "Note,user:p%d,user:p%d".formatted(number, number + 1)))
                .is(200);
        admin.put(
                        "/users/anna",
                        Map.of(
                                "name",
                                "Anna",
                                "units",
                                List.of("u0"),
                                "roles",
                                List.of("administrator", "auditor"),
                                "password",
                                Town.PASSWORD))
                .is(201);
        return visitor.signIn("anna", Town.PASSWORD);
    }

    private static String rows(String header, int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    private static Map<String, String> otherQueries(Client visitor, Client anna, String record) {
        Client admin = visitor.signIn("admin", Portal.ADMIN_PASSWORD);
        admin.patch("/users/p1", Map.of("password", Town.PASSWORD)).is(200);
        Map<String, String> queries =
                new HashMap<>(AccessPages.queries(admin, anna, visitor.signIn("p1", Town.PASSWORD), "p2", record));
        queries.putAll(Map.of(
                "admin/template",
                "kind=letterhead",
                "contacts/view",
                "key=lis@example.org",
                "contacts/edit",
                "record=" + record));
        return queries;
    }
}
