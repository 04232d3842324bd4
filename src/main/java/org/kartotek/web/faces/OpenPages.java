package org.kartotek.web.faces;

import jakarta.servlet.http.HttpSession;
import java.util.Map;

/**
 * Limits the pages that a session remembers, once all sessions together have used their part of the heap. It works on
 * Mojarra's own session attributes, since Faces has only a fixed limit.
 */
final class OpenPages {

    private static final String BEANS_BY_PAGE = "com.sun.faces.application.view.activeViewMaps";
    private static final String BEAN_NAMES_BY_PAGE = "com.sun.faces.application.view.activeViewContexts";
    private static final String MOST_PAGES = "com.sun.faces.application.view.activeViewMapsSize";
    private static final String SHARE = "kartotek.openPages";

    private static final long BYTES_PER_PAGE = 12 * 1024;
    private static final PageBudget BUDGET = new PageBudget(Runtime.getRuntime().maxMemory() / 16 / BYTES_PER_PAGE);

    private OpenPages() {}

    /** Call this when the session has opened one more page. */
    static void limit(HttpSession session) {
        if (!(session.getAttribute(BEANS_BY_PAGE) instanceof Map<?, ?> pages)) {
            return;
        }
        synchronized (pages) {
            // Mojarra forgets the page that was used longest ago when a session has exactly this many.
            session.setAttribute(MOST_PAGES, shareOf(session).mayGrowFrom(pages.size()) ? null : pages.size());
            // It would keep the names of a forgotten page's beans until the session ends.
            if (session.getAttribute(BEAN_NAMES_BY_PAGE) instanceof Map<?, ?> names && names.size() > pages.size()) {
                names.keySet().retainAll(pages.keySet());
            }
        }
    }

    private static PageBudget.Share shareOf(HttpSession session) {
        if (session.getAttribute(SHARE) instanceof PageBudget.Share known) {
            return known;
        }
        PageBudget.Share share = BUDGET.new Share();
        session.setAttribute(SHARE, share);
        return share;
    }
}
