package org.kartotek.web.records;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Objects;
import org.kartotek.common.Refusal;
import org.kartotek.documents.DocumentId;
import org.kartotek.documents.DocumentService;
import org.kartotek.documents.VersionNumber;
import org.kartotek.http.CurrentCaller;
import org.kartotek.http.Downloads;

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
        DocumentService.Download download;
        try {
            // A HEAD request gets no content, so it is not logged as a download.
            download = request.getMethod().equals("HEAD")
                    ? documents.locate(caller.get(), id, version)
                    : documents.download(caller.get(), id, version);
        } catch (Refusal refusal) {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
            return;
        }
        try (InputStream content = Files.newInputStream(download.file())) {
            Downloads.headers(download, request.getParameter("inline") != null).forEach(response::setHeader);
            content.transferTo(response.getOutputStream());
        }
    }
}
