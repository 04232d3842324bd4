package org.kartotek.http;

import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Pattern;

/** Lets a page link to a route's export, with the browser's session in place of a token. */
@WebServlet("/export/*")
public class ExportLinks extends HttpServlet {
    private static final Pattern ROUTE = Pattern.compile("(/[a-z0-9._@-]+)+");

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        String route = Objects.toString(request.getPathInfo(), "");
        if (request.getParameter("format") != null && ROUTE.matcher(route).matches()) {
            request.getRequestDispatcher("/api/v1" + route).forward(request, response);
        } else {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
        }
    }
}
