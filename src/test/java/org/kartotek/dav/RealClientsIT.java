package org.kartotek.dav;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Client;
import org.kartotek.support.OfficeFiles;
import org.kartotek.support.OutsideProgram;
import org.kartotek.support.Portal;
import org.kartotek.support.Slow;
import org.kartotek.support.Town;

/** LibreOffice, cadaver and litmus against real links. */
@Slow
@ExtendWith(Portal.class)
class RealClientsIT {

    private static final String MACRO = """
            Sub Edit(address)
              document = StarDesktop.loadComponentFromURL(address, "_blank", 0, Array())
              document.Text.End.String = " and a pier"
              document.store()
              document.Text.End.String = " and a crane"
              document.store()
              document.close(True)
            End Sub""";

    @TempDir
    Path folder;

    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final String record = anna.record("{title: 'Plan'}");

    @Test
    void libreOfficeOpensLocksSavesTwiceAndUnlocksAWordFile() throws Exception {
        String document = "/documents/"
                + anna.sendFile(record + "/documents", "Høring.docx", OfficeFiles.word("A quay"))
                        .id();
        String profile = "-env:UserInstallation=" + folder.resolve("profile").toUri();
        OutsideProgram.SOFFICE.run(folder, "", profile, "--headless", "--terminate_after_init");
        Files.writeString(
                folder.resolve("profile/user/basic/Standard/Module1.xba"),
                "<script:module xmlns:script='http://openoffice.org/2000/script' script:name='Module1' script:language='StarBasic'>"
                        + MACRO + "</script:module>");

        String output = OutsideProgram.SOFFICE.run(
                folder, "", profile, "--headless", "macro:///Standard.Module1.Edit(\"" + address(document) + "\")");

        assertThat(OfficeFiles.textOfWord(
                        anna.get(document + "/content").response().body()))
                .as(output)
                .isEqualTo("A quay and a pier and a crane");
        assertThat(anna.get(document + "/versions").total()).isEqualTo(3);
        assertThat(anna.get(record + "/history").each("action"))
                .contains("document_checked_out", "document_checked_in");
        assertThat(anna.get(record + "/documents")
                        .items()
                        .getFirst()
                        .get("checkedOutBy")
                        .isNull())
                .isTrue();
    }

    @Test
    void cadaverListsLocksAndSaves() throws Exception {
        String document = "/documents/" + anna.upload(record, "plan.txt", "one").id();
        Files.writeString(folder.resolve("new.txt"), "two");

        String output = OutsideProgram.CADAVER.run(
                folder,
                "ls\nget plan.txt old.txt\nlock plan.txt\nput new.txt plan.txt\nunlock plan.txt\n",
                address(document).replace("plan.txt", ""));

        assertThat(output).contains("succeeded").doesNotContain("failed");
        assertThat(folder.resolve("old.txt")).hasContent("one");
        assertThat(anna.get(document + "/content").body()).isEqualTo("two");
    }

    /** What fails is what a link leaves out on purpose: other files, folders, stored properties and shared locks. */
    @Test
    void litmusPassesAllThatIsAboutOneFile() throws Exception {
        String output;
        try (LitmusFolder server = new LitmusFolder(anna, record)) {
            output = OutsideProgram.LITMUS.run(folder, "", "--keep-going", server.address());
        }
        Files.writeString(Path.of("target/litmus.txt"), output);
        // A test that warns, as of 204 for a file that litmus believes to be new, has passed.
        Stream<String> passed = Pattern.compile("\\d+\\. (\\w+)\\.* (pass|WARNING)")
                .matcher(output)
                .results()
                .map(line -> line.group(1));

        assertThat(passed)
                .as(output)
                .contains(
                        "options",
                        "put_get",
                        "expect100",
                        "propfind_invalid",
                        "propfind_invalid2",
                        "propfind_d0",
                        "lock_excl",
                        "discover",
                        "refresh",
                        "notowner_modify",
                        "notowner_lock",
                        "cond_put",
                        "fail_cond_put",
                        "cond_put_with_not",
                        "cond_put_corrupt_token",
                        "complex_cond_put",
                        "unlock",
                        "fail_cond_put_unlocked");
    }

    private String address(String document) {
        return Portal.address() + EditLinksIT.linkTo(anna, document);
    }
}
