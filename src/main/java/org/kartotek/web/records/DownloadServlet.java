package org.kartotek.web.records;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.kartotek.common.Refusal;
import org.kartotek.documents.DocumentId;
import org.kartotek.documents.DocumentService;
import org.kartotek.documents.VersionNumber;
import org.kartotek.http.CurrentCaller;
import org.kartotek.http.PartialDownload;

@WebServlet("/records/download")
public class DownloadServlet extends HttpServlet {
    @Inject
    private DocumentService documents;

    @Inject
    private CurrentCaller caller;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        DocumentId id = new DocumentId(Objects.toString(request.getParameter("id"), ""));
        String number = request.getParameter("version");
        VersionNumber version = number == null ? null : new VersionNumber(number);
        PartialDownload answer;
        try {
            DocumentService.Download download = documents.locate(caller.get(), id, version);
            answer = PartialDownload.of(download, request.getParameter("inline") != null, request);
            // A HEAD request gets no content, so it is not logged as a download.
            if (answer.hasContent() && !request.getMethod().equals("HEAD")) {
                documents.logDownload(caller.get(), download);
            }
        } catch (Refusal refusal) {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
            return;
        }
        response.setStatus(answer.status());
        answer.headers().forEach(response::setHeader);
        answer.writeTo(response.getOutputStream());
    }
}
