package org.kartotek.web.frame;

import jakarta.faces.application.ViewExpiredException;
import jakarta.faces.context.ExceptionHandler;
import jakarta.faces.context.ExceptionHandlerFactory;
import jakarta.faces.context.ExceptionHandlerWrapper;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.ExceptionQueuedEvent;
import jakarta.faces.event.PhaseId;
import jakarta.servlet.http.HttpServletResponse;
import java.io.FileNotFoundException;
import java.util.Iterator;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.kartotek.common.Refusal;
import org.kartotek.http.RequestKind;
import org.kartotek.web.page.Navigation;
import org.primefaces.csp.CspException;

/**
 * Answers whatever a page throws with an error status. The cause goes only to the log. The handlers of PrimeFaces and
 * OmniFaces would replace the page after a failed Ajax request, and lose what was typed.
 */
public class ErrorPageFactory extends ExceptionHandlerFactory {
    private static final Logger LOG = Logger.getLogger(ErrorPageFactory.class.getName());

    public ErrorPageFactory(ExceptionHandlerFactory wrapped) {
        super(wrapped);
    }

    @Override
    public ExceptionHandler getExceptionHandler() {
        return new Handler(getWrapped().getExceptionHandler());
    }

    private static final class Handler extends ExceptionHandlerWrapper {
        Handler(ExceptionHandler wrapped) {
            super(wrapped);
        }

        @Override
        public void handle() {
            for (Iterator<ExceptionQueuedEvent> events =
                            getUnhandledExceptionQueuedEvents().iterator();
                    events.hasNext(); ) {
                sendErrorPage(events.next().getContext().getException());
                events.remove();
            }
        }

        /** A sign-in page that was left open overnight is simply shown again. */
        private static void sendExpired() {
            if (Navigation.request().getServletPath().equals(RequestKind.SIGN_IN)) {
                Navigation.redirect(RequestKind.SIGN_IN + "?expired=true");
            } else {
                Navigation.sendError(HttpServletResponse.SC_GONE);
            }
        }

        private static void sendErrorPage(Throwable failure) {
            // Faces fails on a form that claims to be stateless, when its page is not.
            if (PhaseId.RESTORE_VIEW.equals(FacesContext.getCurrentInstance().getCurrentPhaseId())
                    && "stateless".equals(Navigation.parameter("jakarta.faces.ViewState"))) {
                sendExpired();
                return;
            }
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                if (cause instanceof Refusal refusal) {
                    Navigation.sendRefusal(refusal);
                    return;
                }
                if (cause instanceof ViewExpiredException || cause instanceof CspException) {
                    sendExpired();
                    return;
                }
                if (cause instanceof FileNotFoundException) {
                    Navigation.sendError(HttpServletResponse.SC_NOT_FOUND);
                    return;
                }
            }
            LOG.log(Level.SEVERE, "A page failed.", failure);
            Navigation.sendError(HttpServletResponse.SC_INTERNAL_SERVER_ERROR);
        }
    }
}
