package org.kartotek.web.page;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.Future;

/** Runs a page's long work on another thread, so that the page can show how far it has come. */
@ApplicationScoped
public class Background {
    @Resource
    private ManagedExecutorService executor;

    Future<?> start(Runnable work) {
        return executor.submit(work);
    }
}
