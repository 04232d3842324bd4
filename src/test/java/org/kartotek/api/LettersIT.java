package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Pdfs;
import org.kartotek.support.Town;
import org.kartotek.support.WordFiles;

@OnBothDatabases
class LettersIT {

    private static final String LIS =
            "name: 'Lis Ørum', email: 'lis@example.org', address: '7 Birch Road\\n9999 Lindeby'";

    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client ida = town.withRole("ida", "administrator");

    @Test
    void aReplyToAWebFormGoesToWhoeverIsToGetTheAnswers() {
        String original = "/records/"
                + anna.sendFile(
                                "/records/from-email",
                                "form.eml",
                                "From: Form <no-reply@example.org>\r\nReply-To: Karen <karen@example.org>\r\nSubject: A tree\r\n\r\nIt leans.\r\n"
                                        .getBytes(StandardCharsets.UTF_8))
                        .is(201)
                        .id();

        assertThat(anna.get(original).json().findValuesAsText("email"))
                .containsExactly("no-reply@example.org", "karen@example.org");
        assertThat(anna.post(original + "/replies", "{}").is(201).json().findValuesAsText("email"))
                .containsExactly("karen@example.org");
    }

    private String template(String fields) {
        return ida.post("/templates", "{" + fields + "}").is(201).id();
    }

    private static byte[] pdf(Client reader, String address) {
        return reader.get(address).is(200).response().body();
    }

    @Test
    void aLetterHasTheNearestLetterheadWithItsFieldsAndIsPdfA() throws IOException {
        template("kind: 'letterhead', name: 'Town', unit: 'town~', heading: 'The town hall'");
        String own = template(
                "kind: 'letterhead', name: 'HR', unit: 'hr~', heading: '{{ unit.name }} of {{authority.name}}', details: 'Our case: {{case.number}}\\n{{date}}, {{caseWorker.name}}'");
        ida.sendFile(
                        "/templates/" + own + "/file",
                        "logo.png",
                        Files.readAllBytes(Path.of("src/test/resources/scans/letter.png")))
                .is(200);
        Answer onCase = anna.post("/cases", "{title: 'Carport'}");
        String record = anna.record("{title: 'Permit', text: 'You may build.', date: '2027-03-31', case: '"
                + onCase.id() + "', correspondents: [{role: 'recipient', " + LIS + "}]}");

        byte[] letter = pdf(anna, record + "/letter");
        assertThat(Pdfs.pdfAFaults(letter)).isEmpty();
        assertThat(Pdfs.text(letter))
                .contains(
                        "Hr of Town",
                        "Lis Ørum",
                        "7 Birch Road",
                        "Our case: " + onCase.text("number"),
                        "31 March 2027, Anna",
                        "Permit",
                        "You may build.");
        assertThat(Pdfs.text(pdf(town.as("carl"), town.as("carl").record("{title: 'Note'}") + "/letter")))
                .contains("The town hall");
        ida.post("/templates", "{kind: 'letterhead', name: 'Again', unit: 'hr~'}")
                .refused(409, "letterhead_exists");
    }

    @Test
    void aLetterSaysNothingOfACaseThatSomeReadersCannotOpen() {
        Answer onCase = anna.post("/cases", "{title: 'Carport', restriction: ['unit:hr~']}");
        String record = anna.record(
                "{title: 'Notice', level: 'all', inheritCaseRestriction: false, case: '" + onCase.id() + "'}");

        assertThat(Pdfs.text(pdf(town.as("carl"), record + "/letter")))
                .contains("Notice")
                .doesNotContain("Case:", onCase.text("number"));
    }

    @Test
    void eachAddresseeGetsALetterByPostAndNobodysAddressGoesToAnotherByEmail() {
        String record = anna.record(
                "{title: 'Hearing', text: 'Please answer.', correspondents: [{role: 'recipient', " + LIS
                        + "}, {role: 'recipient', name: 'Omar', address: '3 Ash Close'}, {role: 'copy', name: 'Lawyer', address: '1 Court Lane'}]}");

        assertThat(Pdfs.pages(pdf(anna, record + "/letter"))).isEqualTo(3);
        assertThat(Pdfs.text(pdf(anna, record + "/letter")))
                .contains("7 Birch Road", "3 Ash Close", "1 Court Lane", "Copy of a letter to Lis Ørum, Omar");
        assertThat(Pdfs.text(pdf(anna, record + "/letter?via=email")))
                .contains("Lis Ørum, Omar")
                .doesNotContain("Birch", "Ash");
    }

    @Test
    void anUnknownFieldIsRefusedByNameInATextAndInAWordFile() {
        assertThat(ida.post("/templates", "{kind: 'text', name: 'Bad', unit: 'town~', text: 'Dear {{recipient.nmae}}'}")
                        .refused(422, "unknown_template_field")
                        .text("detail"))
                .contains("“recipient.nmae”");
        ida.post("/templates", "{kind: 'letterhead', name: 'Bad', unit: 'town~', footer: '{{date} x'}")
                .refused(422, "unknown_template_field");
        String word = "/templates/" + template("kind: 'word', name: 'Permit', unit: 'town~'");

        assertThat(ida.sendFile(word + "/file", "a.docx", WordFiles.withParagraphs("{{date}} {{salary}}"))
                        .refused(422, "unknown_template_field")
                        .text("detail"))
                .contains("“salary”");
        ida.sendFile(word + "/file", "a.docx", new byte[] {1, 2}).refused(422, "unreadable_file");
        assertThat(anna.get(anna.record("{title: 'Plan'}") + "/templates").total())
                .isZero();
    }

    @Test
    void aTemplateIsFilledInWithValuesThatStayText() {
        String name = "<b>A & B</b> {{date}} $1";
        String text = template(
                "kind: 'text', name: 'Permit', unit: 'hr~', text: 'Dear {{recipient.name}}, in case {{case.number}}.'");
        String word = template("kind: 'word', name: 'Permit in Word', unit: 'town~'");
        ida.sendFile(
                        "/templates/" + word + "/file",
                        "a.docx",
                        WordFiles.withParagraphs("To {{recipient.name}} from {{caseWorker.name}}"))
                .is(200);
        String record =
                anna.record("{title: 'Permit', html: '<h2>First</h2>', correspondents: [{role: 'recipient', name: '"
                        + name + "'}]}");

        Answer filled =
                anna.post(record + "/templates", "{template: '" + text + "'}").is(200);
        assertThat(filled.text("text")).isEqualTo("First\n\nDear " + name + ", in case .");
        assertThat(filled.json().get("emptyFields")).hasToString("[\"case.number\"]");
        anna.post(record + "/templates", "{template: '" + word + "'}").is(200);
        assertThat(WordFiles.text(pdf(
                        anna,
                        "/documents/"
                                + anna.get(record + "/documents").each("id").getFirst() + "/content")))
                .contains("To " + name + " from Anna");

        Client carl = town.as("carl");
        String elsewhere = carl.record("{title: 'Other'}");
        assertThat(carl.get(elsewhere + "/templates").each("name")).containsExactly("Permit in Word");
        carl.post(elsewhere + "/templates", "{template: '" + text + "'}").refused(422, "unknown_template");
    }

    @Test
    void aReplyIsOutboundOnTheSameCaseAndAddressedToTheSender() {
        String text = template("kind: 'text', name: 'Receipt', unit: 'town~', text: 'Dear {{recipient.name}}'");
        String onCase = anna.post("/cases", "{title: 'Carport'}").id();
        String original = anna.record(
                "{title: 'Carport', type: 'inbound', level: 'unit', restriction: ['unit:hr~'], case: '" + onCase
                        + "', correspondents: [{role: 'sender', " + LIS + "}, {role: 'copy', name: 'Other'}]}");

        Answer reply = town.as("bo")
                .post(original + "/replies", "{template: '" + text + "'}")
                .is(201);
        assertThat(Stream.of("title", "type", "case", "level", "responsible", "text")
                        .map(reply::text))
                .containsExactly("Re: Carport", "outbound", onCase, "unit", "user:bo~", "Dear Lis Ørum");
        assertThat(reply.json().get("restriction")).hasToString("[\"unit:hr~\"]");
        assertThat(reply.json().get("correspondents").findValuesAsText("role")).containsExactly("recipient");
        anna.post("/records/" + reply.id() + "/replies", "{}").refused(409, "not_inbound");
    }

    @ParameterizedTest
    @ValueSource(strings = {"involved", "unit", "all"})
    void aReplyGivesNobodyButItsWriterMoreThanTheOriginalDoes(String level) {
        String original = anna.record("{title: 'Carport', type: 'inbound', level: '" + level + "'}");
        anna.share(original, "participant", "user:carl~");
        town.as("carl").patch("/users/carl~/settings", "{defaultLevel: 'all'}").is(200);
        String reply = "/records/"
                + town.as("carl").post(original + "/replies", "{}").is(201).id();

        List<String> rights = List.of("none", "read", "write_documents", "full_write");
        assertThat(List.of("anna", "bo", "dina", "erik", "fay"))
                .allSatisfy(user -> assertThat(rights.indexOf(town.right(user, reply)))
                        .isLessThanOrEqualTo(rights.indexOf(town.right(user, original))));
    }
}
