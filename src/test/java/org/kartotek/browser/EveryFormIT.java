package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.LoggedChanges;
import org.kartotek.support.Portal;
import org.kartotek.support.Slow;
import org.kartotek.support.Town;
import org.openqa.selenium.By;

/** Sends every form in each of its variants, by {@link FormChecker}, and fails for a form, field or variant that none of the uses sends. */
@Slow
@ExtendWith({Chromium.class, Portal.class})
class EveryFormIT {
    private final Town town = new Town();
    private String signedIn = "";

    @TestFactory
    Stream<DynamicTest> everyFormKeepsWhatIsTypedAnswersEnterAndActsOnce(Browser browser, @TempDir Path folder)
            throws IOException {
        town.withRole("ida", "administrator");
        town.withRole("hanne", "auditor");
        FormChecker checker = new FormChecker(browser);
        Stream<DynamicTest> uses = Stream.of(
                        new RecordForms(town).all(),
                        new ListForms(town).all(),
                        new LetterForms(town, folder).all(),
                        new ReviewForms(town).all(),
                        new AccessForms(town).all(),
                        PeriodForms.all(),
                        new AdministrationForms(town).all(),
                        new ImportForms(town, folder).all(),
                        new AccountForms(town).all(),
                        new SecondFactorForms(town).all())
                .flatMap(List::stream)
                .map(use -> dynamicTest(use.name, () -> {
                    signIn(browser, use.user);
                    checker.check(use, town.admin(), town::own);
                }));
        return Stream.concat(
                uses,
                Stream.of(
                        dynamicTest("the first authority", () -> setUp(browser, checker, folder)),
                        dynamicTest("the demo's sign-in", () -> enterTheDemo(browser, checker, folder)),
                        dynamicTest("no form, field or variant is left out", () -> {
                            assertThat(DeclaredForms.all())
                                    .hasSizeGreaterThan(150)
                                    .isSubsetOf(checker.covered);
                            assertThat(checker.offered).isNotEmpty().isSubsetOf(checker.covered);
                        })));
    }

    @Test
    void aChangeIsNoticedAndTheReadingOfAnAttachmentIsNot() {
        String record = town.as("anna").record("{title: 'Plan'}");
        LoggedChanges changes = new LoggedChanges(town.admin());

        town.as("anna").upload(record, "plan.txt", "A quince hedge").is(201);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> town.as("anna").get("/records?q=quince").total() == 1);

        assertThat(changes.sinceLastCall()).containsExactly("anna~ document_added");
    }

    /** A use with no user is for someone who is not signed in. */
    private void signIn(Browser browser, String user) {
        if (!user.equals(signedIn) || user.isEmpty()) {
            browser.loseSession();
            if (user.equals("admin")) {
                browser.signInAsAdmin();
            } else if (!user.isEmpty()) {
                browser.signIn(town, user);
            }
            signedIn = user;
        }
    }

    /** Only an empty installation has this form, so each of its variants needs a server. */
    private static void setUp(Browser browser, FormChecker checker, Path folder) throws IOException {
        Map<String, String> settings = Map.of("KARTOTEK_ADMIN_PASSWORD", Portal.ADMIN_PASSWORD);
        for (String variant : List.of("involved", "unit")) {
            try (Jar server = Jar.serve(Files.createDirectory(folder.resolve(variant)), settings)) {
                Client admin = new Client(server.address()).signIn("admin", Portal.ADMIN_PASSWORD);
                browser.loseSession().signIn(server.address(), "admin", Portal.ADMIN_PASSWORD);
                FormUse use = new FormUse(variant, "admin", "/admin/setup")
                        .after(page ->
                                page.tick(variant.equals("unit") ? "The record's whole unit" : "Only that colleague"))
                        .type("Name", "Seaside")
                        .type("Key", "seaside")
                        .send("Create the authority")
                        .stores(() -> admin.get("/units"));
                checker.check(use, admin, key -> key);
                assertThat(admin.get("/settings").text("levelOnSharing")).isEqualTo(variant);
            }
        }
    }

    private static void enterTheDemo(Browser browser, FormChecker checker, Path folder) throws IOException {
        try (Jar server = Jar.serve(folder, Map.of("KARTOTEK_ADMIN_PASSWORD", Portal.ADMIN_PASSWORD), "--demo")) {
            Client admin = new Client(server.address()).signIn("admin", Portal.ADMIN_PASSWORD);
            assertThat(admin.get("/audit?action=record_created&from="
                                    + Instant.now().minus(Duration.ofHours(12)))
                            .total())
                    .as("demo records that have lost their dates")
                    .isZero();
            browser.loseSession();
            FormUse use = new FormUse(
                            "demo", "", server.address().resolve("/sign-in").toString())
                    .sendBy(page -> page.click(By.cssSelector(".cast .member:first-of-type button")))
                    .shows("Sign out");
            checker.check(use, admin, key -> key);
        }
    }
}
