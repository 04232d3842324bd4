package org.kartotek.browser;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.kartotek.common.Messages;
import org.kartotek.imports.file.ImportKind;
import org.kartotek.support.Town;

/** The import page's two forms, for each kind of file. */
record ImportForms(Town town, Path folder) {
    private static final Map<String, String> FILES = Map.of(
            "units", "key,name,parent\nquay~,Imported quay,town~",
            "users", "username,name,units\nole~,Imported Ole,Hr",
            "teams", "key,name\ncrew~,Imported crew",
            "groups", "key,name\nboard~,Imported board",
            "cases", "title,unit\nImported case,Hr",
            "records", "title,unit\nImported record,Hr");

    List<FormUse> all() throws IOException {
        List<FormUse> uses = new ArrayList<>();
        for (ImportKind kind : ImportKind.values()) {
            // The new user gains access to the unit's records, which is shown first.
            String[] next =
                    kind == ImportKind.USERS ? new String[] {"Import", "Confirm and import"} : new String[] {"Import"};
            uses.add(upload(
                            kind,
                            kind.key() + ".csv",
                            town.own(FILES.get(kind.key())).getBytes(StandardCharsets.UTF_8))
                    .type("Encoding", "UTF-8", "Imported ")
                    .send("Continue", next)
                    .stores(() -> town.as("anna").get("/" + kind.key())));
        }
        uses.add(upload(ImportKind.RECORDS, "book.xlsx", workbook())
                .type("Sheet of the workbook", "Second", "On the second sheet")
                .send("Continue"));
        uses.add(upload(ImportKind.RECORDS, "both.zip", archive())
                .type("Journal in the ZIP", "b.csv", "In b.csv")
                .send("Continue"));
        byte[] unclear = "title,unit,status,date\nUnclear,Personnel,erledigt,31.03.2024\nBlank,,,\n"
                .getBytes(StandardCharsets.UTF_8);
        uses.add(upload(ImportKind.RECORDS, "unclear.csv", unclear)
                .after(page -> page.press("Continue").press("Dry run").choose("Status: what erledigt means", "Closed"))
                .type("Unit: what Personnel means", "Hr", "\"unit\":\"hr~")
                .type("Value for blank cells of Unit", "It", "\"unit\":\"it~")
                .send("Import")
                .stores(() -> town.as("fay").get("/records?limit=2"), "closed"));
        return uses;
    }

    private FormUse upload(ImportKind kind, String name, byte[] content) throws IOException {
        Path file = Files.write(folder.resolve(name), content);
        return new FormUse("importing " + name, "ida", "/admin/import")
                .after(page ->
                        page.choose("The file holds", Messages.label(kind)).attach("File", file));
    }

    private static byte[] workbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Kartotek", null)) {
            for (String name : List.of("First", "Second")) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, "title");
                sheet.value(1, 0, name.equals("First") ? "Elsewhere" : "On the second sheet");
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] archive() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : List.of("a.csv", "b.csv")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(("title\nIn " + name).getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
