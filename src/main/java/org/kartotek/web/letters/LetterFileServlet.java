package org.kartotek.web.letters;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.kartotek.common.Refusal;
import org.kartotek.documents.DocumentId;
import org.kartotek.http.CurrentCaller;
import org.kartotek.http.Downloads;
import org.kartotek.letters.templates.TemplateId;
import org.kartotek.letters.templates.TemplateService;
import org.kartotek.records.model.RecordId;
import org.kartotek.sending.DispatchId;
import org.kartotek.sending.DispatchService;
import org.kartotek.sending.SendingService;

/** Gives a record's letter, the copy of what was sent, and a template's file. */
@WebServlet({"/records/letter", "/records/sent", "/admin/template-file"})
public class LetterFileServlet extends HttpServlet {

    @Inject
    private SendingService sending;

    @Inject
    private DispatchService dispatches;

    @Inject
    private TemplateService templates;

    @Inject
    private CurrentCaller caller;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String id = Objects.toString(request.getParameter("id"), "");
        // A HEAD request gets no content, so it is not logged as a view or a download.
        boolean isShown = !request.getMethod().equals("HEAD");
        try {
            switch (request.getServletPath()) {
                case "/records/letter" -> {
                    SendingService.Pdf pdf =
                            sending.letter(caller.get(), new RecordId(id), request.getParameter("via"), isShown);
                    Downloads.headersToShowPdf(pdf.name()).forEach(response::setHeader);
                    response.getOutputStream().write(pdf.bytes());
                }
                case "/records/sent" -> {
                    String document = request.getParameter("document");
                    DispatchService.Download copy = dispatches.download(
                            caller.get(),
                            new RecordId(id),
                            new DispatchId(Objects.toString(request.getParameter("dispatch"), "")),
                            document == null ? null : new DocumentId(document),
                            isShown);
                    send(
                            response,
                            copy.name(),
                            copy.file(),
                            document == null && copy.name().endsWith(".pdf"));
                }
                default -> {
                    TemplateService.Download file = templates.download(caller.get(), new TemplateId(id));
                    send(response, file.name(), file.file(), false);
                }
            }
        } catch (Refusal refusal) {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
        }
    }

    private static void send(HttpServletResponse response, String name, Path file, boolean isOwnPdf)
            throws IOException {
        response.setContentType("application/octet-stream");
        (isOwnPdf ? Downloads.headersToShowPdf(name) : Downloads.headers(name)).forEach(response::setHeader);
        response.setContentLengthLong(Files.size(file));
        Files.copy(file, response.getOutputStream());
    }
}
