package org.kartotek.http;

import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.annotation.WebListener;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;

/** Gives each request an id, which the log takes from the thread's name. It does so before anyone is authenticated. */
@WebListener
public class RequestIds implements ServletRequestListener {
    static final String ATTRIBUTE = "requestId";

    private static final String MARK = " request=";

    @Override
    public void requestInitialized(ServletRequestEvent event) {
        if (event.getServletRequest().getAttribute(ATTRIBUTE) == null) {
            event.getServletRequest()
                    .setAttribute(
                            ATTRIBUTE,
                            HexFormat.of()
                                    .toHexDigits(ThreadLocalRandom.current().nextLong()));
        }
        Thread.currentThread()
                .setName(ownName() + MARK + event.getServletRequest().getAttribute(ATTRIBUTE));
    }

    @Override
    public void requestDestroyed(ServletRequestEvent event) {
        Thread.currentThread().setName(ownName());
    }

    private static String ownName() {
        String name = Thread.currentThread().getName();
        return name.contains(MARK) ? name.substring(0, name.indexOf(MARK)) : name;
    }
}
