package org.kartotek.browser;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Jar;
import org.openqa.selenium.Keys;

/** Follows docs/tour.md. The command is in docs/testing.md. */
@ExtendWith(Chromium.class)
class DemoTourTrial {
    private static final String NOTES = "Notes for the salary negotiations";

    private static final String PERMIT = "Building permit for a carport at 7 Birch Road";

    @Test
    void theTourGoesAsItIsWritten(Browser browser, @TempDir Path folder) throws IOException {
        try (Jar server = Jar.serve(folder, Map.of(), "--demo")) {
            browser.open(server.address().toString())
                    .screenshot("tour-sign-in")
                    .press("Anna Holm")
                    .screenshot("tour-home")
                    .select("Minutes of the works council")
                    .keys(Keys.ARROW_DOWN)
                    .shows("headcount and turnover")
                    .press("Moving the town hall staff to the old library")
                    .select("Plan for the move to the old library")
                    .shows("Who moves when")
                    .fill("Search records and cases", "survey")
                    .keys(Keys.ENTER)
                    .select("Results of the staff well-being survey")
                    .press("Open")
                    .press("Access information")
                    .pick("Explain a colleague's access", "Erik")
                    .press("Show")
                    .shows("No access")
                    .screenshot("tour-access");
            String record = browser.press("Records").select(NOTES).press("Open").address();
            browser.press("Share")
                    .pick("Share with", "Carl")
                    .press("Continue")
                    .shows("1 person gains")
                    .press("Share")
                    .shows("Carl Okafor");
            as(browser, server, "Carl Okafor")
                    .shows(NOTES)
                    .fill("Search records and cases", "gradual")
                    .keys(Keys.ENTER)
                    .shows("0 records");
            as(browser, server, "Anna Holm")
                    .press("Records")
                    .select(NOTES)
                    .press("Open")
                    .press("Withdraw")
                    .shows("1 person loses")
                    .press("Withdraw")
                    .shows("has been withdrawn");
            as(browser, server, "Carl Okafor")
                    .lacks(NOTES)
                    .open(server.address().resolve(record).toString())
                    .shows("Not found")
                    .open(server.address().toString());
            approveAndPostThePermit(browser, server);
            as(browser, server, "Hanne Vestergaard")
                    .press("Reports")
                    .fill("Record number", record.split("=")[1])
                    .press("Show the record")
                    .press("Timeline")
                    .shows("Carl Okafor", "No access → Write access to documents")
                    .lacks(NOTES)
                    .screenshot("tour-timeline");
            as(browser, server, "Ida Bergström")
                    .press("Findings")
                    .press("Recover the record")
                    .shows("Reason");
        }
    }

    private static void approveAndPostThePermit(Browser browser, Jar server) throws IOException {
        as(browser, server, "Fay Nowak")
                .select(PERMIT)
                .shows("What has changed since the last decision")
                .screenshot("tour-approval")
                .press("Approve")
                .shows("has been told");
        as(browser, server, "Dina Rahimi")
                .select(PERMIT)
                .press("Send out")
                .tick("Post:")
                .press("Continue")
                .press("Mark as posted")
                .shows("Open the PDF to print")
                .press("Lis Ørum")
                .shows("3 records", "1 case")
                .press("Unit overview")
                .screenshot("tour-unit");
    }

    private static Browser as(Browser browser, Jar server, String name) throws IOException {
        return browser.press("Sign out").open(server.address().toString()).press(name);
    }
}
