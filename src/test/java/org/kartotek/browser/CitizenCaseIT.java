package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.common.Messages;
import org.kartotek.support.Client;
import org.kartotek.support.Pdfs;
import org.kartotek.support.Portal;
import org.kartotek.support.ReceivedLetter;
import org.kartotek.support.Town;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** A citizen's case, as three people work on it: Anna answers, and Carl and then Dina approve. */
@ExtendWith({Chromium.class, Portal.class})
class CitizenCaseIT {

    private final Town town = new Town();
    private final String lis = town.own("lis~@example.org");

    @Test
    void aMailBecomesACaseAndItsReplyIsReturnedApprovedAndSent(Browser browser, @TempDir Path folder) throws Exception {
        town.admin().patch("/settings", "{approvalBeforeSending: 'on'}").is(200);
        town.admin()
                .post(
                        "/templates",
                        "{kind: 'text', name: 'Permit', unit: 'town~', text: 'Dear {{recipient.name}},\\nYour carport is permitted in case {{case.number}}.'}")
                .is(201);
        Path mail = Files.writeString(
                folder.resolve("carport.eml"),
                "From: =?utf-8?q?Lis_=C3=98rum?= <" + lis
                        + ">\r\nTo: post@example.org\r\nMessage-ID: <carport@example.org>\r\nSubject: A carport\r\n\r\nMay I build one?\r\n");

        browser.signIn(town, "anna")
                .attach(Messages.text("files.toRecords"), mail)
                .shows("A carport");
        String original =
                "/records/" + town.as("anna").get("/records").each("id").getFirst();
        browser.openRecord(original)
                .shows("Sender", "Lis Ørum")
                .press(Messages.text("case.fromRecord"))
                .fill("Deadline", "1.5.2077")
                .press("Save")
                .shows("Parties", "Lis Ørum")
                .screenshot("citizen-case");
        String number = town.as("anna").get("/cases").each("number").getFirst();

        browser.select("A carport")
                .press("Reply to the sender")
                .choose("Template", "Permit (Standard text)")
                .screenshot("citizen-reply")
                .press("Write the reply")
                .shows("Dear Lis Ørum,", "in case " + number)
                .press("Save")
                .shows("Ask for approval");
        String reply = browser.address();
        browser.press("Send out").press("Continue").shows("must be approved before it is sent");
        browser.open(reply)
                .press("Ask for approval")
                .pick("Approvers", "Carl")
                .pick("Approvers", "Dina")
                .press("Continue")
                .screenshot("citizen-ask")
                .press("Ask for approval")
                .shows("the turn of Carl");

        returnAndMend(browser, reply);
        String approved = approveTwice(browser, reply);
        send(browser, reply, number, approved);
    }

    private void returnAndMend(Browser browser, String reply) {
        as(browser, "carl")
                .shows("Anna asks you to approve it")
                .select("Re: A carport")
                .press("Return")
                .shows("Write a comment")
                .fill("Comment (needed to return it)", "Say how to appeal.")
                .press("Return")
                .shows("You have returned it to Anna");

        as(browser, "anna")
                .select("Re: A carport")
                .shows("Say how to appeal.")
                .open(reply)
                .press("Edit");
        browser.visible(By.className("ql-editor")).sendKeys(Keys.chord(Keys.CONTROL, Keys.END), " You can appeal.");
        browser.press("Save")
                .press("Ask for approval")
                .press("Continue")
                .press("Ask for approval")
                .shows("the turn of Carl");
    }

    /** Gives the text of the letter that the last approver saw. */
    private String approveTwice(Browser browser, String reply) {
        as(browser, "carl")
                .screenshot("citizen-home")
                .select("Re: A carport")
                .shows("What has changed since the last decision");
        assertThat(browser.text("#changes ins")).endsWith("You can appeal.");
        browser.screenshot("citizen-approve").press("Approve").shows("the turn of Dina");
        browser.screen().size(375, 740);
        as(browser, "dina")
                .select("Re: A carport")
                .shows("What will leave", lis)
                .screenshot("citizen-approve-phone");
        String approved = Pdfs.text(town.as("dina")
                .get(reply.replace("/view?id=", "/") + "/letter")
                .response()
                .body());
        browser.press("Approve").shows("Anna has been told");
        browser.screen().size(1366, 900);

        return approved;
    }

    private void send(Browser browser, String reply, String number, String approved) throws Exception {
        GreenMail server = new GreenMail(new ServerSetup(Portal.SMTP_PORT, "127.0.0.1", "smtp"));
        server.start();
        try {
            as(browser, "anna")
                    .select("Re: A carport")
                    .shows("Carl: approved, ", "Dina: approved, ")
                    .press("Send out")
                    .press("Continue")
                    .shows(lis, "Approved")
                    .screenshot("citizen-check")
                    .press("Send the e-mail")
                    .shows("is on its way");
            ReceivedLetter received = ReceivedLetter.awaitTo(server, lis);
            assertThat(received.text())
                    .isEqualTo("Dear Lis Ørum,\nYour carport is permitted in case " + number + ". You can appeal.");
            assertThat(received.header("In-Reply-To")).isEqualTo("<carport@example.org>");
            assertThat(received.files().values()).map(Pdfs::text).containsExactly(approved);
            assertThat(approved).contains("You can appeal.");
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> town.as("anna")
                                    .get(reply.replace("/view?id=", "/") + "/departures")
                                    .total()
                            == 1);
        } finally {
            server.stop();
        }
        browser.reload()
                .screenshot("citizen-sent")
                .press("Access information")
                .shows("It has left the authority", "Lis Ørum");
    }

    @Test
    void aPickedContactFillsInItsDetailsAndANamesakeIsPointedOut(Browser browser) {
        Client anna = town.as("anna");
        anna.record(
                "{title: 'Earlier', correspondents: [{role: 'sender', name: 'Lis Ørum', address: 'Birch Road', identifier: '010180-1234'}]}");
        String record = anna.record("{title: 'Permit'}");
        String address = record.replace("/records/", "/contacts/edit?record=");

        browser.signIn(town, "anna").open(address).pick("Name", "Lis");
        assertThat(Stream.of("Name", "Postal address", "Civil or company number")
                        .map(browser::value))
                .containsExactly("Lis Ørum", "Birch Road", "010180-1234");
        browser.fill("Civil or company number", "")
                .press("Save")
                .shows("Is this someone whom you have met?", "01••••••")
                .screenshot("contact-duplicate");
        assertThat(anna.get(record).json().get("correspondents")).isEmpty();
        browser.press("Use these details")
                .press("Save")
                .shows("Lis Ørum has been saved")
                .press("Lis Ørum")
                .shows("2 records", "Earlier")
                .screenshot("contact");
    }

    @Test
    void whatIsTypedIsKeptOnTheServerAndOfferedInAnotherSession(Browser browser) {
        Client anna = town.as("anna");
        String record = anna.record("{title: 'Permit'}");
        String editor = record.replace("/records/", "/records/edit?id=");

        browser.signIn(town, "anna").open(editor).write("Half a thought").shows("Your draft is kept");
        as(browser, "anna")
                .open(editor)
                .shows("You have a draft")
                .lacks("Half a thought")
                .screenshot("draft")
                .write("x")
                .shows("until you have taken or discarded")
                .reload()
                .press("Put it in the editor")
                .press("Save")
                .shows("Half a thought");
        anna.get(record + "/draft").is(404);
    }

    private Browser as(Browser browser, String user) {
        return browser.press("Sign out").signIn(town, user);
    }
}
