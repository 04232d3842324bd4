package org.kartotek.http;

import jakarta.inject.Inject;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.Principal;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Locale;
import org.kartotek.common.Audience;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.settings.SettingsService;

/** Sets the language and the protective headers, and turns away what is too large or comes from another site before it is read. */
@WebFilter(
        urlPatterns = "/*",
        dispatcherTypes = {DispatcherType.REQUEST, DispatcherType.ERROR})
public class RequestGuard extends HttpFilter {
    private static final long FORM_WRAPPING = 64 * 1024;

    @Inject
    private SettingsService settings;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Audience.Scope scope = audience(request).enter();
        try {
            guard(request, response, chain);
        } finally {
            scope.close();
        }
    }

    private Audience audience(HttpServletRequest request) {
        Locale browser = request.getHeader("Accept-Language") == null
                ? Locale.ENGLISH
                : Audience.best(Collections.list(request.getLocales()));
        Principal user = request.getUserPrincipal();
        // An error page must not depend on the database, which may be what failed.
        return user == null || request.getDispatcherType() == DispatcherType.ERROR
                ? new Audience(browser, ZoneId.systemDefault())
                : settings.audience(new Caller(user.getName()), browser);
    }

    private static void guard(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Referrer-Policy", "same-origin");
        if (!Route.isStatic(request)) {
            response.setHeader("Cache-Control", "no-store");
        }
        // Pages have their policy in web.xml, and downloads have their own.
        if (Route.isApi(request) && !Route.path(request).endsWith("/content")) {
            response.setHeader("Content-Security-Policy", Downloads.RUN_NOTHING);
        }
        long limit = Route.sizeLimit(request);
        if (request.getDispatcherType() == DispatcherType.ERROR) {
            chain.doFilter(new AsPlainGet(request), response);
        } else if (request.getContentLengthLong() > limit + FORM_WRAPPING || Route.hidesItsSize(request)) {
            response.setHeader("Connection", "close");
            if (Route.isApi(request)) {
                Problem.of(Limits.exceeded(limit)).send(response);
            } else {
                response.sendError(HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE);
            }
        } else if (!Route.isApi(request) && request.getMethod().equals("POST") && isFromAnotherSite(request)) {
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
        } else {
            chain.doFilter(request, response);
        }
    }

    private static boolean isFromAnotherSite(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        return site != null && !site.equals("same-origin") && !site.equals("none");
    }
}
