package org.kartotek.http;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.kartotek.common.Limits;
import org.kartotek.documents.links.EditLinkService;
import org.kartotek.identity.OpenIdSettings;
import org.kartotek.scim.ScimSyntax;

/** Tells what kind of address a request is for, by its path as the server has normalised it. */
public final class RequestKind {
    public static final String SIGN_IN = "/sign-in";
    public static final String CHANGE_PASSWORD = "/settings/password";
    public static final String SIGN_OUT = "/sign-out";

    public static final String SINGLE_SIGN_ON = "/sign-in/provider";
    static final String METRICS = "/metrics";
    public static final String UPLOAD = "/records/upload";
    private static final String API = "/api/v1";
    private static final Set<String> PUBLIC = Set.of(
            SIGN_IN,
            SINGLE_SIGN_ON,
            OpenIdSettings.CALLBACK,
            METRICS,
            API + "/health/live",
            SIGN_OUT,
            "/signed-out",
            "/health",
            "/openapi",
            API + "/health",
            API + "/openapi");

    private static final Set<String> NOT_QUEUED =
            Set.of(METRICS, SIGN_OUT, "/health", API + "/health", API + "/health/live");

    private RequestKind() {}

    static String path(HttpServletRequest request) {
        String path = request.getServletPath() + Objects.toString(request.getPathInfo(), "");
        return path.endsWith(".xhtml") ? path.substring(0, path.lastIndexOf('.')) : path;
    }

    static boolean isApi(HttpServletRequest request) {
        return request.getServletPath().equals(API) || isScim(request);
    }

    static boolean isScim(HttpServletRequest request) {
        return request.getServletPath().equals(ScimSyntax.BASE);
    }

    static boolean isStatic(HttpServletRequest request) {
        return path(request).startsWith("/jakarta.faces.resource/") || isPdfViewer(request);
    }

    static boolean isPdfViewer(HttpServletRequest request) {
        return path(request).startsWith("/pdfjs/") && !request.getServletPath().endsWith(".xhtml");
    }

    static boolean isEditLink(HttpServletRequest request) {
        return request.getServletPath().equals(EditLinkService.BASE);
    }

    /** Static files, health, metrics and signing out cost little, and must be answered even when the server is overloaded. */
    static boolean skipsQueue(HttpServletRequest request) {
        return isStatic(request) || NOT_QUEUED.contains(path(request));
    }

    /** Any request that sends something counts as a save, since its body has not been read yet. */
    static boolean isSave(HttpServletRequest request) {
        return !request.getMethod().equals("GET") && !request.getMethod().equals("HEAD");
    }

    static boolean isPublic(HttpServletRequest request) {
        return PUBLIC.contains(path(request))
                || isStatic(request)
                || (path(request).equals(API + "/tokens") && request.getMethod().equals("POST"));
    }

    /** Returns the most bytes that a request to this address may carry, apart from the framing of a multipart form. */
    static long sizeLimit(HttpServletRequest request) {
        String path = path(request);
        boolean multipart = isMultipart(request);
        if (path.equals(API + "/imports/records") || (multipart && path.equals("/admin/import"))) {
            return Limits.ARCHIVE_BYTES;
        }
        if (path.startsWith(API + "/imports/")) {
            return Limits.IMPORT_BYTES;
        }
        return path.equals(UPLOAD)
                        || isEditLink(request)
                        || (multipart && path.matches(API + "/.*/(documents|versions|from-email|from-file)"))
                ? Limits.DOCUMENT_BYTES
                : Limits.BODY_BYTES;
    }

    /** Faces stores a form's parts before any page sees them, so their size must be known. Browsers always send it. */
    static boolean isFormOfUnknownSize(HttpServletRequest request) {
        return request.getHeader("Transfer-Encoding") != null
                && request.getServletPath().endsWith(".xhtml")
                && isMultipart(request);
    }

    private static boolean isMultipart(HttpServletRequest request) {
        return Objects.toString(request.getContentType(), "")
                .toLowerCase(Locale.ROOT)
                .startsWith("multipart/");
    }
}
