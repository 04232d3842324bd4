package org.kartotek.http.dav;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.documents.DocumentService;
import org.kartotek.documents.links.EditLinkService;
import org.kartotek.documents.links.LinkedFile;
import org.kartotek.http.CurrentCaller;
import org.kartotek.http.PartialDownload;
import org.kartotek.http.Problem;

/** Answers an office program at {@code /dav/SECRET/NAME}. The secret is the only credential, so no address is ever logged here. */
@WebServlet(EditLinkService.BASE + "/*")
public class DavServlet extends HttpServlet {

    private static final int MULTI_STATUS = 207;
    private static final int LOCKED = 423;
    private static final long LONGEST_LOCK_SECONDS = 3_600;
    private static final Pattern SECONDS = Pattern.compile("Second-([1-9][0-9]{0,11})\\b");

    /** One request, with what its link leads to. */
    private record Call(
            HttpServletRequest request, HttpServletResponse response, Caller caller, String secret, LinkedFile file) {

        String folder() {
            return EditLinkService.BASE + "/" + secret + "/";
        }

        String path() {
            return folder() + file.name();
        }
    }

    @Inject
    private EditLinkService links;

    @Inject
    private CurrentCaller caller;

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setHeader("DAV", "1, 2");
        response.setHeader("MS-Author-Via", "DAV");
        String[] parts =
                Objects.toString(request.getPathInfo(), "/").substring(1).split("/", 2);
        String name = parts.length == 2 ? parts[1] : "";
        try {
            Call call = new Call(request, response, caller.get(), parts[0], links.find(caller.get(), parts[0]));
            if (name.isEmpty()) {
                serveFolder(call);
            } else if (name.equals(call.file().name())) {
                serveFile(call);
            } else if (Set.of("PUT", "LOCK", "MKCOL").contains(request.getMethod())) {
                throw Refusal.forbidden("one_file");
            } else {
                throw Refusal.notFound("document");
            }
        } catch (Refusal refusal) {
            response.setStatus(statusOf(refusal));
            send(response, "text/plain", refusal.detail());
        }
    }

    private static void serveFolder(Call call) throws IOException {
        call.response().setHeader("Allow", "OPTIONS, PROPFIND");
        if (call.request().getMethod().equals("PROPFIND")) {
            DavRequest asked = DavRequest.read(call.request().getInputStream());
            boolean withFile = !"0".equals(call.request().getHeader("Depth"));
            sendStatuses(
                    call,
                    DavXml.ofFolder(call.file(), call.folder(), asked)
                            + (withFile ? DavXml.ofFile(call.file(), call.path(), asked) : ""));
        } else if (!call.request().getMethod().equals("OPTIONS")) {
            call.response().setStatus(HttpServletResponse.SC_METHOD_NOT_ALLOWED);
        }
    }

    private void serveFile(Call call) throws IOException {
        HttpServletRequest request = call.request();
        HttpServletResponse response = call.response();
        response.setHeader("Allow", "OPTIONS, GET, HEAD, PROPFIND, PUT, LOCK, UNLOCK, PROPPATCH");
        DavConditions conditions = DavConditions.of(request);
        switch (request.getMethod()) {
            case "OPTIONS" -> response.setContentLength(0);
            case "GET", "HEAD" -> download(call);
            case "PROPFIND" ->
                sendStatuses(call, DavXml.ofFile(call.file(), call.path(), DavRequest.read(request.getInputStream())));
            case "PROPPATCH" -> {
                conditions.checkMayChange(call.file());
                sendStatuses(call, DavXml.ofPropertyChange(call.path(), DavRequest.read(request.getInputStream())));
            }
            case "PUT" -> {
                if (request.getHeader("Content-Range") != null) {
                    throw Refusal.invalid("file", "invalid_value.partOfFile");
                }
                LinkedFile saved =
                        links.save(call.caller(), call.secret(), request.getInputStream(), conditions::checkMayChange);
                response.setHeader("ETag", saved.entityTag());
                response.setStatus(HttpServletResponse.SC_NO_CONTENT);
            }
            case "LOCK" -> lock(call, conditions);
            case "UNLOCK" -> {
                links.unlock(
                        call.caller(),
                        call.secret(),
                        Objects.toString(request.getHeader("Lock-Token"), "").replaceAll("[<>\\s]", ""));
                response.setStatus(HttpServletResponse.SC_NO_CONTENT);
            }
            default -> response.setStatus(HttpServletResponse.SC_METHOD_NOT_ALLOWED);
        }
    }

    private void download(Call call) throws IOException {
        DocumentService.Download download = call.file().download();
        PartialDownload answer = PartialDownload.of(download, false, call.request());
        boolean sendsContent = answer.hasContent() && call.request().getMethod().equals("GET");
        if (sendsContent) {
            links.noteDownload(call.caller(), call.secret(), download);
        }
        call.response().setStatus(answer.status());
        answer.headers().forEach(call.response()::setHeader);
        call.response().setDateHeader("Last-Modified", download.document().at().toEpochMilli());
        if (sendsContent) {
            answer.writeTo(call.response().getOutputStream());
        }
    }

    /** A request with no body renews a lock. */
    private void lock(Call call, DavConditions conditions) throws IOException {
        DavRequest asked = DavRequest.read(call.request().getInputStream());
        if (asked.words().contains("shared")) {
            throw Refusal.forbidden("shared_lock");
        }
        Matcher wanted = SECONDS.matcher(Objects.toString(call.request().getHeader("Timeout"), ""));
        Duration time = Duration.ofSeconds(
                Math.min(LONGEST_LOCK_SECONDS, wanted.find() ? Long.parseLong(wanted.group(1)) : Long.MAX_VALUE));
        boolean isNew = !asked.words().isEmpty();
        LinkedFile locked = links.lock(
                call.caller(),
                call.secret(),
                isNew ? asked.owner() : null,
                time,
                isNew ? conditions::checkMayLock : conditions::checkMayRenewLock);
        if (isNew) {
            call.response()
                    .setHeader(
                            "Lock-Token",
                            "<" + Objects.requireNonNull(locked.lock()).token() + ">");
        }
        send(call.response(), "application/xml", DavXml.lock(locked, call.path()));
    }

    /** A 401 would make the program ask for a password, which nothing here takes. */
    private static int statusOf(Refusal refusal) {
        return switch (refusal.code()) {
            case "checked_out" -> LOCKED;
            case "record_completed" -> HttpServletResponse.SC_FORBIDDEN;
            case "unauthenticated" -> HttpServletResponse.SC_NOT_FOUND;
            case "invalid_value" -> HttpServletResponse.SC_BAD_REQUEST;
            default -> Problem.of(refusal).status();
        };
    }

    private static void sendStatuses(Call call, String responses) throws IOException {
        call.response().setStatus(MULTI_STATUS);
        send(call.response(), "application/xml", DavXml.multistatus(responses));
    }

    private static void send(HttpServletResponse response, String type, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        response.setContentType(type + ";charset=UTF-8");
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
    }
}
