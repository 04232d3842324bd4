package org.kartotek.web.list;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Refusal;
import org.kartotek.common.UserLocale;
import org.kartotek.common.WarmUpRequest;

/** Runs a page's long work on another thread, so that the page can show how far it has come. */
@ApplicationScoped
public class BackgroundTasks {
    private static final Logger LOG = Logger.getLogger(BackgroundTasks.class.getName());

    @Resource
    private ManagedExecutorService executor;

    public <T> Future<T> start(Supplier<T> work) {
        UserLocale locale = UserLocale.current();
        Supplier<T> marked = WarmUpRequest.passOnTo(work);
        return executor.submit(() -> locale.call(marked));
    }

    /** For work whose result no page waits for. A fault in it is logged. */
    public void startUnwatched(Supplier<?> work) {
        closeAfter(start(work), () -> {});
    }

    /** Closes the resource once the work that may be using it has ended, however it ends. */
    public void closeAfter(@Nullable Future<?> work, AutoCloseable resource) {
        executor.execute(() -> {
            try (resource) {
                if (work != null) {
                    work.get();
                }
            } catch (Exception e) {
                boolean isFault = !(e instanceof CancellationException || e.getCause() instanceof Refusal);
                LOG.log(isFault ? Level.WARNING : Level.FINE, "Work that nobody waits for has failed.", e);
            }
        });
    }

    /** Returns the result of finished work, or throws its refusal. */
    public static <T> T result(Future<T> work) throws InterruptedException {
        try {
            return work.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof Refusal refusal ? refusal : new IllegalStateException(e);
        }
    }
}
