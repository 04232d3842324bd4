package org.kartotek.web.records;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.kartotek.common.input.Input;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.RecordSummary;
import org.kartotek.search.SearchService;

/** Suggests titles for the search box, one on each line. */
@WebServlet("/records/suggest")
public class SuggestionServlet extends HttpServlet {
    private static final int LENGTH = 120;

    @Inject
    private SearchService search;

    @Inject
    private CurrentCaller caller;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setContentType("text/plain;charset=UTF-8");
        for (RecordSummary record : search.suggest(caller.get(), Objects.toString(request.getParameter("q"), ""))) {
            // A title that is cut short ends in a prefix, so that searching for it still finds the record.
            response.getWriter()
                    .println(Input.shortened(asWords(record.metadata().title()), LENGTH)
                            .replaceFirst("…$", "*"));
        }
    }

    /** A hyphen before a word would exclude that word, and so the record itself. */
    private static String asWords(String title) {
        return title.replaceAll("[\\s\\p{Z}]+", " ").replaceAll("(^| )-(?=\\S)", "$1–");
    }
}
