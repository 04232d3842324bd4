package org.kartotek.web.list;

import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Parameters;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.http.CurrentCaller;
import org.kartotek.web.page.Feedback;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.ViewAction;

/** The base of the pages whose content may take long. It waits a moment, and then shows a progress bar instead. */
public abstract class ReportPage implements Serializable {
    private static final int WAIT_MILLIS = 1_500;
    private static final int LONGEST_WAIT_SECONDS = 60;
    private static final Pattern PREFERRED_WAIT = Pattern.compile("\\bwait=(\\d{1,9})\\b");

    @Inject
    private BackgroundTasks background;

    @Inject
    private CurrentCaller caller;

    private final Progress progress = new Progress();
    private FilterForm filterForm;
    private ListPosition position;
    private @Nullable Future<?> running;
    private boolean ready;

    protected abstract FilterForm readAddress();

    /** Fills the page's fields. It runs outside the request. */
    protected abstract void produce(Caller viewer, Parameters parameters, Progress progress);

    @ViewAction
    public void load() throws InterruptedException {
        filterForm = readAddress();
        position = filterForm.listing();
        Caller viewer = caller.get();
        running = background.start(() -> {
            produce(viewer, filterForm.parameters(), progress);
            return true;
        });
        await(millisToWait());
    }

    @FormAction
    public void poll() throws InterruptedException {
        await(0);
    }

    public boolean isRunning() {
        return running != null;
    }

    public boolean isReady() {
        return ready;
    }

    public int getPercent() {
        return progress.percent();
    }

    public FilterForm getFilter() {
        return filterForm;
    }

    public ListPosition getListing() {
        return position;
    }

    protected <T> List<T> page(PagedSource<T> source) {
        return position.show(source);
    }

    /** A client that runs no scripts cannot follow the progress bar, so it may send {@code Prefer: wait=SECONDS}. */
    private static int millisToWait() {
        Matcher wait = PREFERRED_WAIT.matcher(FacesContext.getCurrentInstance()
                .getExternalContext()
                .getRequestHeaderMap()
                .getOrDefault("Prefer", ""));
        return wait.find() ? 1_000 * Math.min(Integer.parseInt(wait.group(1)), LONGEST_WAIT_SECONDS) : WAIT_MILLIS;
    }

    private void await(int millis) throws InterruptedException {
        try {
            if (running != null) {
                running.get(millis, TimeUnit.MILLISECONDS);
                running = null;
                ready = true;
            }
        } catch (TimeoutException stillRunning) {
            ready = false;
        } catch (ExecutionException e) {
            running = null;
            if (!(e.getCause() instanceof Refusal refusal)) {
                throw new IllegalStateException(e);
            }
            if (refusal.kind() != Refusal.Kind.INVALID) {
                throw refusal;
            }
            Feedback.show(refusal);
        }
    }
}
