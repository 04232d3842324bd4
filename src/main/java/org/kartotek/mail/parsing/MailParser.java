package org.kartotek.mail.parsing;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.kartotek.workers.Worker;

/** The worker that parses mails. */
public final class MailParser {
    private MailParser() {}

    public static void main(String[] arguments) throws IOException {
        Worker.serve(ParsedMail.Request.class, request -> parse(Path.of(request.file()), Path.of(request.folder())));
    }

    public static ParsedMail.Answer parse(Path file, Path folder) throws IOException {
        MailContent content = new MailContent(folder);
        try {
            boolean isOutlooks = FileMagic.valueOf(MailContent.beginning(file)) == FileMagic.OLE2;
            return new ParsedMail.Answer(
                    isOutlooks ? new OutlookMail(content).read(file) : new MimeMail(content).read(file), null);
        } catch (RefusedMail refused) {
            return new ParsedMail.Answer(null, refused.fault);
        }
    }
}
