package org.kartotek.web.admin;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.util.List;
import org.kartotek.common.Messages;
import org.kartotek.documents.text.ScanService;
import org.kartotek.documents.text.Tesseract;
import org.kartotek.http.CurrentCaller;
import org.kartotek.mail.MailCatchUp;
import org.kartotek.mail.mailboxes.MailboxService;
import org.kartotek.mail.mailboxes.MailboxView;
import org.kartotek.reading.ReadingService;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

@Named
@RequestScoped
public class MailboxList {
    @Inject
    private MailboxService mailboxes;

    @Inject
    private ReadingService reading;

    @Inject
    private ScanService scans;

    @Inject
    private CurrentCaller caller;

    @Inject
    private MailCatchUp catchUp;

    private List<MailboxView> rows = List.of();
    private Tesseract tesseract;
    private String conversion = "";

    @ViewAction
    public void load() {
        rows = mailboxes.list(caller.get());
        tesseract = scans.status(caller.get());
        conversion = reading.converter(caller.get())
                .map(office -> office.bubblewrap() == null ? "open" : "ready")
                .orElse("missing");
    }

    @FormAction
    public void catchUp() throws IOException {
        MailCatchUp.Result result = catchUp.run(caller.get());
        Navigation.redirectAfterSave("/admin/mailboxes", "catchUp.done", result.filledIn(), result.unread());
    }

    public List<MailboxView> getRows() {
        return rows;
    }

    /** The end of the key of the text that says whether office files are converted. */
    public String getConversion() {
        return conversion;
    }

    public boolean isReadingScans() {
        return tesseract.isReady();
    }

    public String getScanState() {
        return tesseract.isReady()
                ? Messages.text("scans.ready", String.join(", ", tesseract.languages()))
                : Messages.text("scans.missing", String.join(" ", tesseract.toInstall()));
    }
}
