package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.support.Answer;
import org.kartotek.support.Archives;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Spreadsheets;
import org.kartotek.support.Town;

/** Values, headers and formats that an import must be told about, or must tell about. */
@OnBothDatabases
class ImportedValuesIT {
    private static final String RECORDS = "records?authority=town~&default.unit=hr~&default.level=unit";
    private static final String CASES = "cases?authority=town~&default.unit=hr~";

    private final Town town = new Town();
    private final Client admin = town.admin();
    private final Client anna = town.as("anna");

    @Test
    void anUnknownStatusIsCountedAndCanBeGivenAMeaning() {
        String file = "number,title,status\n1,A,abgeschlossen\n2,B,In Arbeit\n3,C,Abgeschlossen";
        Answer tried = admin.importFile(CASES + "&dryRun=true", file).is(200);
        assertThat(unknown(tried)).containsExactly("status abgeschlossen 2", "status In Arbeit 1");
        assertThat(tried.json().get("warnings").toString()).contains("Rows that have it: 2", "value.status.");

        Answer stored = admin.importFile(CASES + "&value.status.ABGESCHLOSSEN=closed&value.status.in%20arbeit=", file)
                .is(200);
        admin.importFile(RECORDS, "title,case\nLetter,1").is(200);

        assertThat(unknown(stored)).isEmpty();
        assertThat(anna.get("/cases").rows("title", "status", "recordCount"))
                .containsExactlyInAnyOrder("A closed 1", "B open 0", "C closed 0");
    }

    @Test
    void everyUnknownValueIsCountedAlsoBehindAnotherProblem() {
        String file = "title,date,level,participants\nA,N/A,geheim,Ghost\nB,,geheim,\nC,n/a,,\nD,,,bo~|Ghost\nE,#N/A,,";

        assertThat(unknown(admin.importFile(RECORDS, file).is(422)))
                .containsExactly("level geheim 2", "participants Ghost 2", "date N/A 2", "date #N/A 1");
        admin.importFile(
                        RECORDS
                                + "&value.level.geheim=involved&value.participants.ghost=carl~&value.date.N/A=&value.date.%23N/A=",
                        file)
                .is(200);
        assertThat(town.as("carl").get("/records").rows("title", "level"))
                .containsExactlyInAnyOrder("A involved", "D unit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "restriction.x=",
                "restriction.x=%C2%A0",
                "level.x=",
                "case.x=",
                "inheritCaseRestriction.x=",
                "status.x=shut",
                "status=closed",
                "status.=closed",
                "status.x=open&value.status.X=closed"
            })
    void aValueThatCouldWidenAccessOrMeansNothingIsRefused(String option) {
        admin.importFile(RECORDS + "&value." + option, "title\nOne").refused(422, "invalid_value");

        assertThat(anna.get("/records").total()).isZero();
    }

    @Test
    void aPlaceholderForNoParentIsSaidFirstAndOnce() {
        String file = "key,name,parent\nport~,Harbour,tech~\ntech~,Technical,top~\ntop~,Chief executive,XX";
        Answer refused = admin.importFile("units?authority=town~", file).is(422);

        assertThat(refused.json().get("problems").findValuesAsText("line")).containsExactly("4", "2", "3");
        assertThat(refused.json()
                        .get("causes")
                        .valueStream()
                        .map(cause -> cause.get("firstLine") + " " + cause.get("count")))
                .containsExactly("4 3");
        assertThat(refused.text("detail")).startsWith("Line 4").contains("“XX”");
        assertThat(unknown(refused)).containsExactly("parent XX 1");
        assertThat(admin.importFile("units?authority=town~&value.parent.XX=", file)
                        .is(200)
                        .text("created"))
                .isEqualTo("3");
        assertThat(anna.get("/units").rows("key", "parent")).contains("top~ town~", "port~ tech~");
    }

    @Test
    void aFileWithNoHeaderIsWarnedOfAndReadWhenToldSo() {
        String file = "2026-03-02;Lease of the quay\n2026-03-09;New fence\n2026-03-16;Ferry times";

        assertThat(admin.importFile(RECORDS + "&map.title=(B)", file).is(422).text("detail"))
                .contains("header=none");
        assertThat(admin.importFile(RECORDS + "&dryRun=true&map.title=Lease%20of%20the%20quay", file)
                        .is(200)
                        .json()
                        .get("warnings")
                        .toString())
                .contains("header=none");
        admin.importFile(RECORDS + "&header=no", file).refused(422, "invalid_value");
        assertThat(admin.importFile(RECORDS + "&header=none&map.title=(B)&map.date=(A)", file)
                        .is(200)
                        .json()
                        .get("warnings"))
                .isEmpty();
        assertThat(anna.get("/records?sort=date").rows("date", "title"))
                .containsExactly("2026-03-02 Lease of the quay", "2026-03-09 New fence", "2026-03-16 Ferry times");
    }

    @Test
    void aMonthIsItsFirstDay() {
        assertThat(admin.importFile(RECORDS, "title,date\nSalt used on roads,2025-01\nBus counts,2025-02")
                        .is(200)
                        .json()
                        .get("warnings")
                        .toString())
                .contains("first of the month");
        assertThat(anna.get("/records?sort=date").each("date")).containsExactly("2025-01-01", "2025-02-01");
    }

    @Test
    void casesThatNobodyCouldOpenAreCountedBeforehand() {
        String file = "number,title,unit\n1,A,Empty~\n2,B,Empty~\n3,C,Hr";
        Answer tried =
                admin.importFile(CASES + "&createUnits=true&dryRun=true", file).is(200);
        assertThat(tried.text("unreachableCases")).isEqualTo("2");
        assertThat(tried.json().get("warnings").toString()).contains("nobody will be able to open: 2");
        admin.importFile(CASES + "&createUnits=true", file).is(200);

        Answer records = admin.importFile(
                        RECORDS, "title,case,unit,participants\nShut,1,,\nShared,1,,anna~\nShut,2,,\nShut,3,Empty~,")
                .is(200);

        assertThat(records.text("unreachableCases")).isEqualTo("2");
        assertThat(anna.get("/cases").each("title")).containsExactly("A");
    }

    @Test
    void xlsAndOdsAreReadAloneAndAsTheJournalOfAZip() throws IOException {
        byte[] budget = Spreadsheets.xls("title\nOld Excel", sheet -> {});
        for (byte[] file : List.of(
                budget,
                Spreadsheets.ods("title\nCalc"),
                Archives.zip("journal.ods", Spreadsheets.ods("title,files\nZipped,a.csv"), "a.csv", "a,b"),
                Archives.zip("list.csv", "title,files\nBeside,budget.xls", "budget.xls", budget))) {
            admin.send("POST", "/imports/" + RECORDS, "application/octet-stream", file)
                    .is(200);
        }

        assertThat(anna.get("/records").each("title"))
                .containsExactlyInAnyOrder("Old Excel", "Calc", "Zipped", "Beside");
    }

    private static List<String> unknown(Answer answer) {
        return answer.json()
                .get("unknownValues")
                .valueStream()
                .map(value ->
                        value.get("field").asText() + " " + value.get("value").asText() + " " + value.get("count"))
                .toList();
    }
}
