package org.kartotek.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Entities;
import org.kartotek.common.Messages;
import org.kartotek.records.model.Body;
import org.kartotek.records.model.NewDocument;
import org.kartotek.store.DocumentFiles;

/** Shows a mail that is an attachment as a filed mail is shown. Nothing is stored. The caller has checked access. */
@ApplicationScoped
public class MailPreview {

    @Inject
    private DocumentFiles documentFiles;

    @Inject
    private MailReader reader;

    /** Is empty if the file is no mail, or is past a limit. */
    public Optional<String> html(Path file) throws IOException {
        try (InputStream content = Files.newInputStream(file);
                ReceivedMail mail = reader.read(documentFiles.stage(content), Optional.empty())) {
            String files = mail.attachments().stream().map(NewDocument::name).collect(Collectors.joining(", "));
            Long sentAt = mail.parsed().envelope().sentAt();
            String sent = sentAt == null
                    ? ""
                    : Messages.text("reader.mailSent", Messages.time(Instant.ofEpochMilli(sentAt))) + "\n";
            Body heading = new Body(false, sent + (files.isEmpty() ? "" : Messages.text("reader.mailFiles", files)));
            Body body = MailBody.of(
                    mail.parsed(), Collections.nCopies(mail.attachments().size(), 0L));
            return Optional.of("<h3>" + Entities.escape(mail.title()) + "</h3>" + heading.html()
                    + withoutOutsideContent(body.html()));
        } catch (MailReader.UnreadMail unread) {
            return Optional.empty();
        }
    }

    /** Keeps the text, tables and links of any HTML. */
    public static String withoutOutsideContent(String html) {
        Document document = Jsoup.parseBodyFragment(MailBody.sanitise(html));
        document.outputSettings().prettyPrint(false);
        document.select("img").remove();
        return (html.startsWith(Body.MAIL_START) ? Body.MAIL_START : "<div>")
                + document.body().html() + "</div>";
    }
}
