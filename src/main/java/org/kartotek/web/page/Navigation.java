package org.kartotek.web.page;

import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.QueryStrings;

/** Reads the current request's parameters, and redirects it or answers it with an error page. */
public final class Navigation {
    private Navigation() {}

    public static HttpServletRequest request() {
        return (HttpServletRequest) external().getRequest();
    }

    public static HttpServletResponse response() {
        return (HttpServletResponse) external().getResponse();
    }

    public static @Nullable String parameter(String name) {
        return Input.blankToNull(request().getParameter(name));
    }

    public static String id() {
        return Objects.toString(parameter("id"), "");
    }

    /** Returns every {@code id} in the address, each once. */
    public static <I> List<I> ids(Function<String, I> type) {
        String[] ids = request().getParameterValues("id");
        return ids == null ? List.of() : Arrays.stream(ids).distinct().map(type).toList();
    }

    public static String address(String path, Map<String, String> parameters) {
        String query = QueryStrings.write(parameters);
        return query.isEmpty() ? path : path + "?" + query;
    }

    public static void redirect(String address) {
        try {
            external().redirect(address);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends a successful save: redirects to the address, whose page shows the message in a banner. */
    public static void redirectAfterSave(String address, String messageKey, @Nullable Object... arguments) {
        Feedback.keepForNextPage(request(), new Feedback.Banner(Messages.text(messageKey, arguments), false));
        SendOnce.finish(address);
        redirect(address);
    }

    public static void sendRefusal(Refusal refusal) {
        request().setAttribute("refusalDetail", refusal.detail());
        sendError(
                refusal.kind() == Refusal.Kind.NOT_FOUND
                        ? HttpServletResponse.SC_NOT_FOUND
                        : HttpServletResponse.SC_FORBIDDEN);
    }

    public static void sendError(int status) {
        try {
            if (!response().isCommitted()) {
                response().sendError(status);
            }
            FacesContext.getCurrentInstance().responseComplete();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ExternalContext external() {
        return FacesContext.getCurrentInstance().getExternalContext();
    }
}
