package org.kartotek.leaks;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.identity.SignIn;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;
import org.kartotek.support.Slow;
import org.kartotek.support.Town;

/** Tries each service method that changes something, as each right and role and as nobody. The table is writes.txt. */
@Slow
@ExtendWith(Portal.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EveryWriteIT {
    static final List<String> ACTORS =
            List.of("nobody", "dina", "carl", "erik", "fay", "anna", "hanne", "ida", "gus", "admin");

    /** The server does these by itself, and no request leads to them with a caller of its choosing. */
    private static final List<String> WITHOUT_CALLER = List.of(
            "AccountService.createFirstAdministrator",
            "AccountService.resetFromConsole",
            "ApprovalReminders.remind",
            "BackupLog.claimScheduledBackup",
            "DispatchQueue.markAsSending",
            "DispatchQueue.noteAttempt",
            "Outbox.recordAttempts",
            "DueChangeWriter.applyDueInNewTransaction",
            "ShareEndSteps.step",
            "SealWriter.append",
            "IdentityService.linkAtFirstSignIn",
            "InstallationService.markAsDemoData",
            "JobTable.add",
            "JobTable.begin",
            "JobTable.end",
            "JobTable.takeOver",
            "Leavers.clearDeletedBeforeFormat7",
            "MailboxWriter.begin",
            "MailboxWriter.end",
            "MailboxWriter.file",
            "MailboxWriter.setAside",
            "MailboxWriter.skip",
            "PlanTransactions.writeForJob",
            "SecondFactorService.removeFromConsole",
            "TextQueue.finish");

    /** It takes a file that has been read for an import, which the table's row for imports refuses to others. */
    private static final String AFTER_AN_IMPORT = "MappingService.remember";

    /** They need a setting that would hold the rows of the table. LoneAdministratorIT tries them. */
    private static final List<String> WITH_A_SECOND_PERSON = List.of(
            "PendingChangeWriter.hold",
            "PendingChangeWriter.makeAndConfirm",
            "PendingChangeWriter.confirm",
            "PendingChangeWriter.reject");

    /** WebDAV leads to these, and EditLinksIT tries them. */
    private static final List<String> THROUGH_A_LINK = List.of(
            "EditLinkService.lock", "EditLinkService.noteDownload", "EditLinkService.store", "EditLinkService.unlock");

    private Town town;

    record Row(List<String> statuses, String method, String verb, String address, String body) {
        @Override
        public String toString() {
            return method + ": " + verb + " " + address;
        }
    }

    static List<Row> rows() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/writes.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> (line + " ").split(" +", ACTORS.size() + 4))
                .map(cells -> new Row(
                        List.of(cells).subList(0, ACTORS.size()), cells[10], cells[11], cells[12], cells[13].strip()))
                .toList();
    }

    @Test
    void theTableHasEveryWrite() throws IOException {
        List<JavaMethod> writes = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.kartotek").stream()
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> method.isAnnotatedWith(Writes.class))
                        .toList();

        assertThat(writes.stream().map(EveryWriteIT::name))
                .hasSameElementsAs(Stream.of(
                                WITHOUT_CALLER.stream(),
                                Stream.of(AFTER_AN_IMPORT),
                                THROUGH_A_LINK.stream(),
                                WITH_A_SECOND_PERSON.stream(),
                                rows().stream().map(Row::method))
                        .flatMap(names -> names)
                        .toList());
        assertThat(writes)
                .filteredOn(method -> WITHOUT_CALLER.contains(name(method)))
                .noneMatch(method ->
                        method.getRawParameterTypes().stream().anyMatch(type -> type.isEquivalentTo(Caller.class)));
        assertThat(writes)
                .as("The write path checks the session or token of the caller that a write takes")
                .filteredOn(method -> !WITHOUT_CALLER.contains(name(method)))
                .allMatch(method -> method.getRawParameterTypes().stream()
                        .anyMatch(type -> type.isEquivalentTo(Caller.class) || type.isEquivalentTo(SignIn.class)));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void isAllowedToExactlyThese(Row row) {
        WriteTargets targets = new WriteTargets(town());
        List<String> statuses = new ArrayList<>();
        for (String actor : ACTORS) {
            String address = targets.fill(row.address());
            String body = targets.fill(row.body());
            Client client = actor.equals("nobody")
                    ? new Client(Portal.address()).in(town.own("~"))
                    : actor.equals("admin") ? town.admin() : town.as(actor);
            if (address.contains("/tokens") && row.verb().equals("DELETE") && !actor.equals("nobody")) {
                client = town.anew(actor);
            }
            Instant before = Instant.now().plusMillis(1).truncatedTo(ChronoUnit.MILLIS);
            int status = status(send(client, row.verb(), address, body));
            statuses.add(status < 300 ? "ok" : Integer.toString(status));
            if (status < 300) {
                targets = new WriteTargets(town);
                if (row.method().contains("revokeAll")) {
                    town.forget("anna");
                }
            } else if (!actor.equals("nobody")) {
                assertThat(town.admin()
                                .get("/audit?from=" + before + "&actor="
                                        + (actor.equals("admin") ? actor : actor + "~"))
                                .each("change"))
                        .as("what %s changed although refused", actor)
                        .allMatch(Objects::isNull);
            }
        }
        assertThat(String.join(" ", statuses)).as("%s by %s", row, ACTORS).isEqualTo(String.join(" ", row.statuses()));
    }

    private Town town() {
        if (town == null) {
            town = new Town();
            town.withRole("hanne", "auditor");
            town.withRole("ida", "administrator");
            town.admin()
                    .patch("/users/gus~", "{roles: ['administrator', 'auditor']}")
                    .is(200);
        }
        return town;
    }

    static Answer send(Client client, String verb, String address, String body) {
        if (address.startsWith("/scim")) {
            return client.request(
                    verb,
                    address,
                    "application/scim+json",
                    body.replace("~", client.ending()).replace('\'', '"').getBytes(StandardCharsets.UTF_8));
        }
        if (address.startsWith("/imports")) {
            return client.importFile(address.replace("/imports/", ""), body.replace(';', '\n'));
        }
        if (body.equals("TEXT_FILE")) {
            return client.sendFile(address, "a.txt", new byte[] {'x'});
        }
        return body.equals("FILE")
                ? client.sendFile(address, "a.eml", "Subject: New\r\n\r\nText\r\n".getBytes(StandardCharsets.UTF_8))
                : client.call(verb, address, body.isEmpty() ? null : body);
    }

    /** A change to many answers 200, and says why it skipped one. */
    private static int status(Answer answer) {
        String skipped =
                answer.status() == 200 ? answer.json().at("/skipped/0/code").asText() : "";
        return skipped.isEmpty()
                ? answer.status()
                : skipped.equals("not_found") ? 404 : skipped.equals("right_required") ? 403 : 409;
    }

    private static String name(JavaMethod method) {
        return method.getOwner().getSimpleName() + "." + method.getName();
    }
}
