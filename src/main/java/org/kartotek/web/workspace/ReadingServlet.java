package org.kartotek.web.workspace;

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
import org.kartotek.http.Problem;
import org.kartotek.http.ReadingAnswer;
import org.kartotek.reading.ReadingCopy;
import org.kartotek.reading.ReadingService;

/** Gives the viewer an attachment in a form that it can show, or says as text why there is none. */
@WebServlet("/records/read")
public class ReadingServlet extends HttpServlet {

    @Inject
    private ReadingService reading;

    @Inject
    private DocumentService documents;

    @Inject
    private CurrentCaller caller;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        DocumentId id = new DocumentId(Objects.toString(request.getParameter("id"), ""));
        String number = request.getParameter("version");
        ReadingAnswer answer;
        try {
            ReadingCopy copy = reading.find(caller.get(), id, number == null ? null : new VersionNumber(number));
            answer = ReadingAnswer.of(copy, request, original -> documents.logDownload(caller.get(), original));
        } catch (Refusal refusal) {
            response.setStatus(Problem.of(refusal).status());
            response.setContentType("text/plain;charset=UTF-8");
            response.getWriter().write(refusal.detail());
            return;
        }
        response.setStatus(answer.status());
        answer.headers().forEach(response::setHeader);
        answer.content().accept(response.getOutputStream());
    }
}
