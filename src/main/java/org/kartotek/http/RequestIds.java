package org.kartotek.http;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.annotation.WebListener;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;

/** Gives each request an id before it is authenticated. The log takes the id from the thread's name. */
@WebListener
public class RequestIds implements ServletRequestListener {
    static final String ATTRIBUTE = "requestId";

    private static final String MARK = " request=";

    @Override
    public void requestInitialized(ServletRequestEvent event) {
        ServletRequest request = event.getServletRequest();
        if (request.getAttribute(ATTRIBUTE) == null) {
            long id = ThreadLocalRandom.current().nextLong();
            request.setAttribute(ATTRIBUTE, HexFormat.of().toHexDigits(id));
        }
        Thread.currentThread().setName(threadNameWithoutId() + MARK + request.getAttribute(ATTRIBUTE));
    }

    @Override
    public void requestDestroyed(ServletRequestEvent event) {
        Thread.currentThread().setName(threadNameWithoutId());
    }

    private static String threadNameWithoutId() {
        String name = Thread.currentThread().getName();
        return name.contains(MARK) ? name.substring(0, name.indexOf(MARK)) : name;
    }
}
