package org.kartotek.web.faces;

import jakarta.faces.application.ViewExpiredException;
import jakarta.faces.component.UIViewRoot;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseEvent;
import jakarta.faces.event.PhaseId;
import jakarta.faces.event.PhaseListener;
import jakarta.faces.event.PreRenderViewEvent;
import jakarta.faces.event.SystemEvent;
import jakarta.faces.event.SystemEventListener;
import jakarta.servlet.http.HttpSession;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.primefaces.util.Constants;

/** Keeps down what a session holds for each page that it has opened. */
public class PageMemory implements PhaseListener, SystemEventListener {

    /** A page that fails part-way must still be replaceable by the error page. */
    private static final int RESPONSE_BUFFER_BYTES = 192 * 1024;

    private static final Set<String> STATELESS_PAGES = ConcurrentHashMap.newKeySet();

    @Override
    public PhaseId getPhaseId() {
        return PhaseId.RESTORE_VIEW;
    }

    @Override
    public void afterPhase(PhaseEvent event) {
        FacesContext context = event.getFacesContext();
        UIViewRoot page = context.getViewRoot();
        if (page == null || page.getViewId() == null || hasFailed(context)) {
            return;
        }
        if (STATELESS_PAGES.contains(page.getViewId())) {
            // Faces learns this only as it builds the page, after PrimeFaces has put a nonce for it in the session.
            page.setTransient(true);
        } else if (context.isPostback() && !page.isTransient() && hasLostItsBeans(page)) {
            throw new ViewExpiredException("The session has forgotten this page.", page.getViewId());
        }
    }

    @Override
    public boolean isListenerForSource(Object source) {
        return source instanceof UIViewRoot;
    }

    /**
     * Takes the {@link PreRenderViewEvent}. Nothing has been typed into a page that is just being opened, so its
     * components can be built anew when it is sent. The session keeps the page's token, nonce and beans.
     */
    @Override
    public void processEvent(SystemEvent event) {
        FacesContext context = event.getFacesContext();
        UIViewRoot page = (UIViewRoot) event.getSource();
        if (!context.getExternalContext().isResponseCommitted()) {
            context.getExternalContext().setResponseBufferSize(RESPONSE_BUFFER_BYTES);
        }
        if (page.isTransient()) {
            STATELESS_PAGES.add(page.getViewId());
        } else if (!context.isPostback()) {
            page.getFacetsAndChildren().forEachRemaining(part -> part.setTransient(true));
            if (context.getExternalContext().getSession(false) instanceof HttpSession session) {
                OpenPages.limit(session);
            }
        }
    }

    private static boolean hasFailed(FacesContext context) {
        return context.getResponseComplete()
                || context.getExceptionHandler()
                        .getUnhandledExceptionQueuedEvents()
                        .iterator()
                        .hasNext();
    }

    /** A page's token can outlast its beans. The nonce is kept with the beans of every page. */
    private static boolean hasLostItsBeans(UIViewRoot page) {
        Map<String, Object> beans = page.getViewMap(false);
        return beans == null || !beans.containsKey(Constants.RequestParams.NONCE_PARAM);
    }
}
