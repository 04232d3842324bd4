package org.kartotek.http;

import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Redirects {@code /} to the home page, and forwards {@code /health} and {@code /openapi} to the API. */
@WebServlet({"", "/health", "/openapi"})
public class PathAliases extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        String path = request.getServletPath();
        if (path.equals("/health") || path.equals("/openapi")) {
            request.getRequestDispatcher("/api/v1" + path).forward(request, response);
        } else {
            response.setStatus(HttpServletResponse.SC_SEE_OTHER);
            response.setHeader("Location", "/home");
        }
    }
}
