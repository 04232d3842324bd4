package org.kartotek.web.page;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.kartotek.common.Audience;

/** Runs a page's long work on another thread, so that the page can show how far it has come. */
@ApplicationScoped
public class Background {
    @Resource
    private ManagedExecutorService executor;

    public <T> Future<T> start(Supplier<T> work) {
        Audience audience = Audience.current();
        return executor.submit(() -> audience.during(work));
    }
}
