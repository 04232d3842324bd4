package org.kartotek.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Refusal;

/**
 * What a page tells the user about their last action: errors, a banner and a warning. The last two wait in the session,
 * because plain servlets leave them too and cannot use the flash scope of Faces.
 */
@Named
@RequestScoped
public class Feedback {
    /** A line in the error summary. It links to its field if the form has one. */
    public record Line(@Nullable String field, String text) {}

    public record Banner(String text, boolean failure) implements Serializable {}

    private static final String BANNER = "kartotek.banner";
    private static final String WARNING = "kartotek.warning";

    private @Nullable Banner banner;
    private @Nullable String warning;

    public static void show(Refusal refusal) {
        new FormErrors().show(refusal.all());
    }

    public static void show(@Nullable String field, String text) {
        new FormErrors().show(field, text);
    }

    /** Keeps a warning for the next page, which shows it below the banner. */
    public static void warn(String text) {
        Navigation.request().getSession().setAttribute(WARNING, text);
    }

    /** Keeps the banner for the page that the browser is about to be sent to. */
    public static void keepForNextPage(HttpServletRequest request, Banner banner) {
        request.getSession().setAttribute(BANNER, banner);
    }

    public @Nullable Banner getBanner() {
        HttpSession session = sessionUnlessAjax();
        if (banner == null && session != null && session.getAttribute(BANNER) instanceof Banner carried) {
            banner = carried;
            session.removeAttribute(BANNER);
        }
        return banner;
    }

    public @Nullable String getWarning() {
        HttpSession session = sessionUnlessAjax();
        if (warning == null && session != null && session.getAttribute(WARNING) instanceof String carried) {
            warning = carried;
            session.removeAttribute(WARNING);
        }
        return warning;
    }

    public List<Line> getErrors() {
        FacesContext context = FacesContext.getCurrentInstance();
        List<Line> lines = new ArrayList<>();
        context.getClientIdsWithMessages()
                .forEachRemaining(id ->
                        context.getMessageList(id).forEach(message -> lines.add(new Line(id, message.getSummary()))));
        return lines;
    }

    /** An Ajax request from the old page, as for suggestions, must not use up what was kept for the next page. */
    private static @Nullable HttpSession sessionUnlessAjax() {
        boolean partial =
                FacesContext.getCurrentInstance().getPartialViewContext().isAjaxRequest();
        return partial ? null : Navigation.request().getSession(false);
    }
}
