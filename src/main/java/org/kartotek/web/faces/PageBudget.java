package org.kartotek.web.faces;

import jakarta.servlet.http.HttpSessionBindingEvent;
import jakarta.servlet.http.HttpSessionBindingListener;
import java.util.concurrent.atomic.AtomicLong;

/** Counts the pages that all sessions remember, so that many busy users cannot fill the heap. */
final class PageBudget {

    /** A session may always remember this many. */
    static final int FEWEST_PAGES = 20;

    private final long budget;
    private final AtomicLong total = new AtomicLong();

    PageBudget(long budget) {
        this.budget = budget;
    }

    /** One session's part of the count. It is given back when the session ends. */
    final class Share implements HttpSessionBindingListener {

        private int pages;

        /** Notes how many pages the session has now, and tells whether it may have more. */
        synchronized boolean mayGrowFrom(int pagesNow) {
            long all = total.addAndGet(pagesNow - pages);
            pages = pagesNow;
            return pagesNow < FEWEST_PAGES || all < budget;
        }

        @Override
        public void valueUnbound(HttpSessionBindingEvent event) {
            release();
        }

        synchronized void release() {
            total.addAndGet(-pages);
            pages = 0;
        }
    }
}
