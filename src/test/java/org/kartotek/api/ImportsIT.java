package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

@OnBothDatabases
class ImportsIT {
    private static final String RECORDS = "records?authority=town~&default.unit=hr~&default.level=unit";

    private final Town town = new Town();
    private final Client admin = town.admin();

    @Test
    void recordsJoinTheirCasesAndTakeTheirUnit() {
        admin.importFile(
                        "cases?authority=town~&map.number=nr&map.title=Titel&default.unit=hr~",
                        "nr,Titel,unit,status\n7/A,\"The \\\"big\\\", old one\",It,closed\n,No number,,pending")
                .is(200);

        Answer result = admin.importFile(
                        RECORDS + "&onProblem=skip",
                        "title,case,date\nTwin,7/A,2024-03-31\nTwin,7/A,2024-03-31\nAlone,,\nLost,8/B,")
                .is(200);

        assertThat(result.text("created")).isEqualTo("3");
        assertThat(result.json().findValuesAsText("line")).containsExactly("5");
        assertThat(town.as("carl").get("/records").rows("title", "date", "responsible"))
                .containsExactly("Twin 2024-03-31 unit:it~", "Twin 2024-03-31 unit:it~");
        assertThat(town.as("carl").get("/cases").rows("number", "title", "recordCount"))
                .containsExactly("7/A The \"big\", old one 2");
        assertThat(town.as("anna").get("/records").each("title")).containsExactly("Alone");
        assertThat(admin.get("/records").total()).isZero();
    }

    @Test
    void theSameFileTwiceAddsNothing() {
        String file = "title\nTwin\nTwin";
        admin.importFile(RECORDS, file).is(200);

        Answer again = admin.importFile(RECORDS, file).is(200);

        assertThat(List.of(again.text("created"), again.text("unchanged"))).containsExactly("0", "2");
    }

    @Test
    void aDryRunOrAProblemStoresNothing() {
        String options = RECORDS + "&createUnits=true";

        assertThat(admin.importFile(options + "&dryRun=true", "title,unit\nOne,Archive~\nTwo,")
                        .is(200)
                        .text("created"))
                .isEqualTo("2");
        admin.importFile(options, "title,unit,level\nOne,Archive~,\nTwo,,\nThree,,secret")
                .refused(422, "import_problems");

        assertThat(town.as("anna").get("/records").total()).isZero();
        assertThat(town.as("anna").get("/units").total()).isEqualTo(4);
    }

    @Test
    void aCellThatCannotBeReadNeverWidensAccess() {
        Answer result = admin.importFile(
                        RECORDS + "&onProblem=skip",
                        "title,restriction,level\nUnknown,Nobody,\nBlank,|,\nLevel,,open\nShifted,a,b,c\nLocks out,user:dina~,\nRight,anna~|Project,")
                .is(200);

        assertThat(result.json().get("problems").findValuesAsText("line")).containsExactly("2", "3", "4", "5", "6");
        assertThat(town.as("anna").get("/records").each("title")).containsExactly("Right");
        assertThat(town.as("fay").get("/records").total()).isZero();
    }

    @Test
    void anImporterCannotNameThemself() {
        Answer result = town.withRole("ida", "administrator")
                .importFile(RECORDS, "title,responsible,participants\nOne,ida~,\nTwo,,ida~")
                .is(422);

        assertThat(result.json().get("problems").findValuesAsText("message"))
                .hasSize(2)
                .allMatch(message -> message.contains("yourself"));
    }

    @Test
    void unitsComeInAnyOrderAndCirclesAreReported() {
        Answer result = admin.importFile(
                        "units?authority=town~&onProblem=skip",
                        "key,name,parent\nchild~,Child,Parent\nparent~,Parent,\nown~,Own,Own\na~,A,B\nb~,B,A")
                .is(200);

        assertThat(result.json().findValuesAsText("line")).containsExactly("5", "6");
        assertThat(town.as("anna").get("/units").rows("key", "parent"))
                .contains("child~ parent~", "parent~ town~", "own~ town~");
    }

    @Test
    void aTransferByImportLeavesTheRecordsBehind() {
        String record = town.as("anna").record("{title: 'Staff', level: 'unit'}");

        Answer result = admin.importFile("users?authority=town~", "username,name,units\nanna~,,It\nnew~,New,It|Hr")
                .is(200);

        assertThat(List.of(result.text("created"), result.text("updated"))).containsExactly("1", "1");
        assertThat(town.right("carl", record)).isEqualTo("none");
        assertThat(town.right("bo", record)).isEqualTo("full_write");
    }
}
