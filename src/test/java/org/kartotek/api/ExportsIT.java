package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;
import org.openpdf.text.pdf.PdfReader;
import org.openpdf.text.pdf.parser.PdfTextExtractor;

@OnBothDatabases
class ExportsIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");

    static String pdfText(Answer answer) throws IOException {
        try (PdfReader reader = new PdfReader(answer.is(200).response().body())) {
            StringBuilder text = new StringBuilder();
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                text.append(new PdfTextExtractor(reader).getTextFromPage(page)).append(' ');
            }
            return text.toString().replaceAll("\\s+", " ");
        }
    }

    @Test
    void anExportHoldsEveryRowOnce() throws IOException {
        List<String> titles = IntStream.rangeClosed(1, 2100)
                .mapToObj(number -> "Row" + number + "x")
                .toList();
        town.admin()
                .importFile("records?authority=town~&default.responsible=anna~", "title\n" + String.join("\n", titles))
                .is(200);

        for (String route : List.of("/records", "/users/anna~/access")) {
            assertThat(anna.get(route + "?format=csv&limit=1").csv().reversed())
                    .map(row -> row.get("title"))
                    .isEqualTo(titles);
            assertThat(sheet(anna.get(route + "?format=xlsx"))).hasSize(2101);
        }
        assertThat(Pattern.compile("Row[0-9]+x")
                        .matcher(pdfText(anna.get("/users/anna~/access?format=pdf")))
                        .results()
                        .map(MatchResult::group)
                        .toList()
                        .reversed())
                .isEqualTo(titles);
        assertThat(anna.get("/records?format=csv&q=row7x").csv()).hasSize(1);
        assertThat(town.as("bo").get("/records?format=csv").body())
                .startsWith("\uFEFFid,number,title")
                .hasLineCount(1);
    }

    @Test
    void aCellThatStartsLikeAFormulaStaysText() throws IOException {
        List<String> titles = List.of("=1+1", "+1", "-1", "@SUM(A1)", "=A1,\"b\"\nc <&>");
        titles.forEach(title -> anna.post("/records", Map.of("title", title)).is(201));

        assertThat(anna.get("/records?format=csv&sort=number").csv())
                .map(row -> row.get("title"))
                .isEqualTo(titles.stream().map(title -> "'" + title).toList());
        List<Cell> cells = sheet(anna.get("/records?format=xlsx&sort=number")).stream()
                .skip(1)
                .map(row -> row.getCell(2))
                .toList();
        assertThat(cells)
                .allMatch(cell -> cell.getType() == CellType.STRING)
                .map(Cell::asString)
                .isEqualTo(titles);
    }

    @Test
    void aPdfStatesScopeMomentAndAuthorInAnyEuropeanScript() throws IOException {
        town.admin()
                .patch("/users/bo~", "{name: 'Łódź Ærø Ğül Șerban Ζωή Юлія Արամ ნინო Rene\u0301'}")
                .is(200);

        String text = pdfText(anna.get(anna.record("{title: 'Plan', level: 'unit'}") + "/access?format=pdf"));

        assertThat(text)
                .contains(
                        "Scope",
                        "“Plan”",
                        "Moment",
                        Year.now().toString(),
                        "Author",
                        "Anna",
                        "Łódź",
                        "Ærø",
                        "Ğül",
                        "Șerban",
                        "Ζωή",
                        "Юлія",
                        "Արամ",
                        "ნინო",
                        "René");
    }

    @Test
    void everyListExportsWithAllItsColumns() {
        String record = anna.record("{title: 'Plan'}");
        anna.share(record, "send", "user:bo~");
        anna.upload(record, "a.txt", "a").is(201);
        anna.post("/cases", "{title: 'Case'}").is(201);
        Client auditor = town.withRole("hanne", "auditor");
        String campaign = "/campaigns/"
                + auditor.post("/campaigns", "{name: 'x', deadline: '2999-01-01'}")
                        .id();

        Map.of(
                        anna,
                        List.of(
                                "/units",
                                "/users",
                                "/teams",
                                "/groups",
                                "/cases",
                                "/notices",
                                "/reviews",
                                record + "/shares",
                                record + "/documents",
                                record + "/history"),
                        auditor,
                        List.of("/matrix", "/findings", "/campaigns", campaign + "/progress"))
                .forEach((client, routes) -> routes.forEach(
                        route -> assertThat(client.get(route + "?format=csv").csv())
                                .as(route)
                                .isNotEmpty()
                                .hasSize((int) client.get(route).total())));
    }

    private static List<Row> sheet(Answer answer) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(
                new ByteArrayInputStream(answer.is(200).response().body()))) {
            return workbook.getFirstSheet().read();
        }
    }
}
