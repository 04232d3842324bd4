package org.kartotek.web.records;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Precondition;
import org.kartotek.documents.DocumentId;
import org.kartotek.documents.UploadService;
import org.kartotek.filing.FilingService;
import org.kartotek.http.CurrentCaller;
import org.kartotek.http.Problem;
import org.kartotek.http.RequestKind;
import org.kartotek.http.Sessions;
import org.kartotek.records.CaseLink;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.web.page.Feedback;

/** Takes one file as the body of a request from a page's script. It answers with the address to go on to, or with the refusal. */
@WebServlet(RequestKind.UPLOAD)
public class UploadServlet extends HttpServlet {
    @Inject
    private UploadService uploads;

    @Inject
    private FilingService filing;

    @Inject
    private CurrentCaller caller;

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (Sessions.isForged(request, request.getHeader("X-Form-Token"))) {
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
            return;
        }
        response.setContentType("text/plain;charset=UTF-8");
        try {
            String address = store(request);
            Feedback.keepForNextPage(request, new Feedback.Banner(Messages.text("upload.done"), false));
            response.getWriter().write(address);
        } catch (Refusal refusal) {
            response.setStatus(Problem.of(refusal).status());
            response.getWriter().write(refusal.detail());
        }
    }

    private String store(HttpServletRequest request) throws IOException {
        String name = request.getParameter("name");
        String record = request.getParameter("record");
        String document = request.getParameter("document");
        InputStream content = request.getInputStream();
        if (record != null) {
            RecordId id = new RecordId(record);
            uploads.upload(caller.get(), id, name, content);
            return RecordPage.address(id);
        }
        if (document != null) {
            DocumentId id = new DocumentId(document);
            Precondition asShown = Precondition.version(Objects.toString(request.getParameter("version"), ""));
            uploads.uploadVersion(caller.get(), id, name, content, asShown);
            return DocumentPage.address(id);
        }
        String onCase = request.getParameter("case");
        CaseId caseId = onCase == null ? null : new CaseId(onCase);
        RecordSummary created = filing.file(caller.get(), name, content, caseId).summary();
        CaseLink link = created.onCase();
        return link == null
                ? RecordPage.address(RecordId.of(created.id()))
                : "/cases/view?id=" + link.id() + "&selected=" + created.id();
    }
}
