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
import java.time.Instant;
import java.util.Objects;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.UserLocale;
import org.kartotek.common.WarmUpRequest;
import org.kartotek.identity.sessions.SessionLimits;

/**
 * Every request begins here. It is queued and authenticated, and gets the user's locale and the protective headers. It is
 * refused, before its body is read, if it is over the rate limit, is too large, or posts a form from another site.
 */
@WebFilter(
        urlPatterns = "/*",
        dispatcherTypes = {DispatcherType.REQUEST, DispatcherType.ERROR})
public class RequestFilter extends HttpFilter {
    private static final String LOCALE = "kartotek.locale";
    private static final long MULTIPART_FRAMING_BYTES = 64 * 1024;

    @Inject
    private RequestLocales locales;

    @Inject
    private Authentication authentication;

    private final RequestQueue queue = new RequestQueue();
    private final RateLimit rate = new RateLimit();

    @Override
    public void init() {
        // The setting is read now so that a faulty value stops the start, and not the first sign-in.
        SessionLimits.idleSeconds();
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        setCommonHeaders(request, response);
        if (request.getDispatcherType() == DispatcherType.ERROR) {
            serve(request, response, chain);
            return;
        }
        queue.runOrRefuse(request, response, () -> {
            if (authentication.admits(request, response)) {
                serve(request, response, chain);
            }
            authentication.noteSignOut(request);
        });
    }

    private void serve(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        long start = System.nanoTime();
        int status = HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
        boolean isCounted = request.getDispatcherType() == DispatcherType.REQUEST && !WarmUpRequest.isCurrent();
        String client =
                CurrentCaller.of(request).map(Caller::username).orElseGet(() -> "from " + request.getRemoteAddr());
        if (isCounted && !rate.admits(client, Instant.now())) {
            Problem.of(new Refusal(Refusal.Kind.THROTTLED, "too_many_requests")).send(request, response);
            return;
        }
        UserLocale locale = request.getAttribute(LOCALE) instanceof UserLocale known ? known : locales.of(request);
        // The locale is kept for the error page, which then need not look it up.
        request.setAttribute(LOCALE, locale);
        UserLocale.Scope scope = locale.onPage(!RequestKind.isApi(request)).enter();
        try {
            refuseOrPassOn(request, response, chain);
            status = response.getStatus();
        } finally {
            scope.close();
            ServerErrorLog.log(request, response);
            if (isCounted) {
                Metrics.observe(request, status, System.nanoTime() - start);
            }
        }
    }

    private static void setCommonHeaders(HttpServletRequest request, HttpServletResponse response) {
        response.setHeader("X-Request-Id", Objects.toString(request.getAttribute(RequestIds.ATTRIBUTE), ""));
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Referrer-Policy", "same-origin");
        if (request.isSecure()) {
            response.setHeader("Strict-Transport-Security", "max-age=31536000");
        }
        if (!RequestKind.isStatic(request)) {
            response.setHeader("Cache-Control", "no-store");
        } else if (RequestKind.isPdfViewer(request)) {
            // Its parts must be of one version, also after an upgrade.
            response.setHeader("Cache-Control", "no-cache");
        }
        // Pages have their policy in web.xml, and downloads have their own.
        if (RequestKind.isApi(request) && !RequestKind.path(request).matches("(?s).*/(content|reading-copy)")) {
            response.setHeader("Content-Security-Policy", Downloads.STRICT_POLICY);
        }
    }

    private static void refuseOrPassOn(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        long limit = RequestKind.sizeLimit(request);
        if (request.getDispatcherType() == DispatcherType.ERROR) {
            chain.doFilter(new ErrorPageRequest(request), response);
        } else if (request.getContentLengthLong() > limit + MULTIPART_FRAMING_BYTES
                || RequestKind.isFormOfUnknownSize(request)) {
            response.setHeader("Connection", "close");
            if (RequestKind.isApi(request)) {
                Problem.of(Limits.tooLarge(limit)).send(request, response);
            } else {
                response.sendError(HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE);
            }
        } else if (!RequestKind.isApi(request) && request.getMethod().equals("POST") && isFromAnotherSite(request)) {
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
        } else {
            chain.doFilter(request, response);
        }
    }

    static boolean isFromAnotherSite(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        return site != null && !site.equals("same-origin") && !site.equals("none");
    }
}
