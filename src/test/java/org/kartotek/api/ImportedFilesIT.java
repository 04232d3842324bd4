package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.imports.file.ImportKind;
import org.kartotek.support.Answer;
import org.kartotek.support.Archives;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

/** Files as other systems and people write them. */
@OnBothDatabases
class ImportedFilesIT {
    private static final String RECORDS = "records?authority=town~&default.unit=hr~&default.level=unit";

    private final Town town = new Town();
    private final Client admin = town.admin();

    @Test
    void danishHeadingsAndValuesAreKnown() {
        admin.importFile(
                        "users?authority=town~",
                        "BRUGERNAVN;Fulde navn;Afdeling;Aktiv;Begrænset\nKim~;Kim;hr;JA;nej\nlo~;Lo;It;0;x")
                .is(200);
        admin.importFile(
                        RECORDS,
                        "Journal\n\nTitel;Adgang;Dato;Status\nEn;Involveret;13-02-2024;Lukket\nTo;ALLE;01-02-2024;Åben")
                .is(200);

        assertThat(town.as("anna").get("/users").rows("username", "active", "limited"))
                .contains("kim~ true false", "lo~ false true");
        assertThat(town.as("anna").get("/records?sort=title").rows("title", "level", "date", "status"))
                .containsExactly("En involved 2024-02-13 closed", "To all 2024-02-01 open");
    }

    @Test
    void datesThatCannotBeToldApartNeedTheOption() {
        String file = "title,date\nOne,01/02/2024";

        assertThat(admin.importFile(RECORDS, file)
                        .refused(422, "ambiguous_date")
                        .text("detail"))
                .contains("dateOrder=dmy");
        admin.importFile(RECORDS + "&dateOrder=mdy", file).is(200);
        assertThat(town.as("anna").get("/records").each("date")).containsExactly("2024-01-02");
    }

    @Test
    void aRestrictionIsNeverLostToASlipAnErrorOrASecondColumn() {
        town.putSet("group:hr", List.of()).is(201);
        Answer result = admin.importFile(
                        RECORDS + "&onProblem=skip",
                        "title,text,restriction,note,Restriction,Fortrolig\nSlipped, right,,anna~,,,\nShort,anna~\nError,,#N/A,,,\nTwo,,anna~,,bo~,\nEither,,Hr,,,\nCommas,,\"anna~, bo~\",,,\nSecond,,,,anna~,x")
                .is(200);

        assertThat(lines(result)).containsExactly("2", "3", "4", "5", "6", "7");
        assertThat(result.json().get("warnings").toString()).contains("“Fortrolig” looks like a restriction");
        assertThat(town.as("anna").get("/records").each("title")).containsExactly("Second");
        assertThat(town.as("bo").get("/records").total()).isZero();
    }

    @Test
    void aNameThatIsAlsoSomeoneElsesKeyIsAmbiguous() {
        admin.importFile("users?authority=town~", "username,name,units\nother~,Anna~,Hr")
                .is(200);

        assertThat(admin.importFile(RECORDS, "title,restriction\nOne,Anna~")
                        .is(422)
                        .body())
                .contains("user:anna~, user:other~");
    }

    @Test
    void aStaffListMakesNoAdministratorsAndAnUntickedUserIsNotActive() {
        admin.importFile(
                        "users?authority=town~",
                        "username,name,units,roles,active\nkim~,Kim,Hr,administrator,x\nlo~,Lo,Hr,,")
                .is(200);

        assertThat(admin.get("/users/kim~").json().get("roles")).isEmpty();
        assertThat(admin.get("/users/lo~").text("active")).isEqualTo("false");
    }

    @Test
    void aNoBreakSpaceIsASpace() {
        admin.importFile(RECORDS, "title\nOne\u00A0two").is(200);

        assertThat(town.as("anna").get("/records").each("title")).containsExactly("One two");
    }

    @Test
    void aNumberThatASpreadsheetHasRoundedIsAProblem() {
        assertThat(admin.importFile(RECORDS, "externalId;title\n1,23457E+11;One")
                        .is(422)
                        .body())
                .contains("rounded");
    }

    @Test
    void eachFaultOfATreeIsReportedOnItsLine() {
        Answer result = admin.importFile(
                        "units?authority=town~&onProblem=skip",
                        "name,parent\nA~,B~\nB~,C~\nC~,A~\nBelow~,C~\nBoth~,Hr;It\nLost~,Nowhere\nUnder~,Lost~\nFine~,Later~\nLater~,")
                .is(200);

        assertThat(result.json()
                        .get("problems")
                        .valueStream()
                        .map(problem -> problem.get("line") + " "
                                + problem.get("message")
                                        .asText()
                                        .replaceFirst(".*(circle|several|problem|Nowhere).*", "$1")))
                .containsExactly(
                        "2 circle", "3 circle", "4 circle", "5 problem", "6 several", "7 Nowhere", "8 problem");
        assertThat(result.text("created")).isEqualTo("2");
    }

    @Test
    void setsComeWithTheirMembersAndAChangeCanBePreviewed() {
        String record = town.as("anna").record("{title: 'Plan'}");
        town.as("anna").share(record, "participant", "team:project~");
        List<String> before = members("/teams/project~");
        String file = "name,members\nProject,Anna\nNew~,bo~|Carl\nProject,Fay";

        assertThat(admin.importFile("teams?authority=town~&preview=true", file).rows("user", "after"))
                .contains("fay~ read");
        assertThat(members("/teams/project~")).isEqualTo(before);
        admin.importFile("teams?authority=town~", file).is(200);
        assertThat(members("/teams/project~")).containsExactly("anna~", "fay~");
        assertThat(admin.importFile("teams?authority=town~", file).text("unchanged"))
                .isEqualTo("2");
    }

    @Test
    void aGroupWithAFaultyRowIsLeftAsItIs() {
        List<String> before = members("/groups/staff-matters~");

        assertThat(lines(admin.importFile(
                                "groups?authority=town~&onProblem=skip",
                                "key,member\nstaff-matters~,Fay\nstaff-matters~,Nobody")
                        .is(200)))
                .containsExactly("3", "2");
        assertThat(members("/groups/staff-matters~")).isEqualTo(before);
    }

    @Test
    void theProblemRowsComeBackAsAFileToCorrect() {
        String rows = admin.importFile(
                        RECORDS + "&onProblem=skip&format=csv", "title,level\nFine,unit\n=Sum,secret\nSlipped,,unit")
                .is(200)
                .body();

        assertThat(rows).contains("Line 3", "'=Sum").doesNotContain("Fine");
        assertThat(lines(admin.importFile(RECORDS + "&onProblem=skip", rows.replace(",secret", ",unit"))
                        .is(200)))
                .containsExactly("3");
        assertThat(town.as("anna").get("/records").each("title")).containsExactlyInAnyOrder("Fine", "=Sum");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "csv_semicolon", "xlsx"})
    void everyTemplateImportsAsItIs(String format) {
        for (ImportKind kind : ImportKind.values()) {
            String route = "/imports/" + kind.key();

            assertThat(admin.send(
                                    "POST",
                                    route + "?authority=town~",
                                    null,
                                    admin.get(route + "/template?format=" + format)
                                            .is(200)
                                            .response()
                                            .body())
                            .is(200)
                            .json()
                            .get("warnings"))
                    .isEmpty();
            town.as("anna").get(route + "/template").refused(403, "role_required");
        }
    }

    @Test
    void aZipBringsTheDocumentsThatItsJournalNames() throws IOException {
        byte[] zip = Archives.zip(
                Charset.forName("IBM850"),
                "out/journal.xlsx",
                Archives.workbook(
                        "Titel,Filer\nOne,breve\\SØG.txt | plan.txt\nTwo,plan.txt\nThree,gone.txt\nFour,twin.txt",
                        sheet -> {}),
                "out/budget.csv",
                "a,b",
                "out/breve/søg.txt",
                "Letter",
                "out/other/plan.txt",
                "Plan",
                "out/a/twin.txt",
                "A",
                "out/b/twin.txt",
                "B",
                "__MACOSX/._journal.xlsx",
                "");

        Answer result = send(RECORDS + "&onProblem=skip", zip).is(200);

        assertThat(lines(result)).containsExactly("4", "5");
        assertThat(result.json().get("warnings").toString()).contains("3, such as “out/a/twin.txt”");
        List<String> documents = town.as("anna")
                .get("/records/"
                        + town.as("anna").get("/records?q=one").each("id").getFirst() + "/documents")
                .rows("id", "name");
        assertThat(documents.stream()
                        .map(row -> row.split(" ")[1] + " "
                                + town.as("anna")
                                        .get("/documents/" + row.split(" ")[0] + "/content")
                                        .body()))
                .containsExactly("søg.txt Letter", "plan.txt Plan");
        admin.get("/documents/" + documents.getFirst().split(" ")[0] + "/content")
                .is(404);
        assertThat(send(RECORDS + "&onProblem=skip", zip).text("unchanged")).isEqualTo("2");
    }

    @Test
    void aZipThatCannotBeUsedSaysWhy() throws IOException {
        assertThat(send(RECORDS, Archives.zip("a.pdf", "")).is(422).text("detail"))
                .contains("no CSV");
        assertThat(send(RECORDS, Archives.zip("a.csv", "title\nOne", "b.pdf", ""))
                        .is(422)
                        .text("detail"))
                .contains("\"files\"");
        byte[] two = Archives.zip("a.csv", "title,files\nOne,b.csv", "b.csv", "");
        assertThat(send(RECORDS, two).is(422).text("detail")).contains("several tables");
        assertThat(send(RECORDS + "&journal=a.csv", two).is(200).text("created"))
                .isEqualTo("1");
    }

    private Answer send(String kindAndOptions, byte[] file) {
        return admin.send("POST", "/imports/" + kindAndOptions, "application/zip", file);
    }

    private List<String> members(String set) {
        return admin.get(set)
                .json()
                .get("members")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    private static List<String> lines(Answer result) {
        return result.json().get("problems").findValuesAsText("line");
    }
}
