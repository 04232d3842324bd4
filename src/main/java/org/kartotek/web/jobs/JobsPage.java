package org.kartotek.web.jobs;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kartotek.common.Caller;
import org.kartotek.common.Messages;
import org.kartotek.http.CurrentCaller;
import org.kartotek.jobs.JobId;
import org.kartotek.jobs.JobService;
import org.kartotek.jobs.JobView;
import org.kartotek.maintenance.IndexService;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.web.list.BackgroundTasks;
import org.kartotek.web.list.ListPosition;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

@Named
@ViewScoped
public class JobsPage implements Serializable {
    private static final String PATH = "/jobs";

    /** Each refresh counts as activity, so an unattended page would otherwise keep its session open. */
    private static final Duration REFRESHES_FOR = Duration.ofMinutes(10);

    @Inject
    private JobService jobs;

    @Inject
    private IndexService index;

    @Inject
    private OrganisationService organisation;

    @Inject
    private BackgroundTasks background;

    @Inject
    private CurrentCaller caller;

    private final Instant refreshesUntil = Instant.now().plus(REFRESHES_FOR);
    private ListPosition position;
    private List<JobView> rows = List.of();
    private boolean installationAdministrator;
    private boolean justStarted;

    @ViewAction
    public void load() {
        User user = organisation.currentUser(caller.get());
        installationAdministrator = user.has(Role.ADMINISTRATOR) && user.authority() == null;
        position = new ListPosition(PATH, Map.of());
        rows = position.show(jobs.list(caller.get()));
        justStarted = Navigation.parameter("started") != null;
    }

    @FormAction
    public void refresh() {
        rows = position.show(jobs.list(caller.get()));
        justStarted = false;
    }

    /** The id is sent by the browser, since a refresh may have moved the rows since the button was pressed. */
    @FormAction
    public void cancel() {
        JobView job = jobs.cancel(caller.get(), new JobId(Objects.toString(Navigation.parameter("job"), "")));
        Navigation.redirectAfterSave(PATH, job.cancelRequested() ? "jobs.cancelling" : "jobs.tooLate");
    }

    @FormAction
    public void rebuildIndex() {
        Caller asker = caller.get();
        organisation.currentUser(asker).requireInstallationAdministrator();
        // The outcome is shown in the list.
        background.startUnwatched(() -> index.rebuild(asker));
        Navigation.redirectAfterSave(PATH + "?started=true", "jobs.rebuildStarted");
    }

    /** A job that has just been started may not be listed yet. */
    public boolean isRefreshing() {
        return justStarted || (isAnyRunning() && Instant.now().isBefore(refreshesUntil));
    }

    public boolean isAnyRunning() {
        return rows.stream().anyMatch(job -> !job.status().hasEnded());
    }

    public String problem(JobView job) {
        String code = job.problem();
        return code == null ? "" : Messages.find("jobs.problem." + code).orElse(Messages.text("jobs.refused"));
    }

    public boolean isInstallationAdministrator() {
        return installationAdministrator;
    }

    public ListPosition getListing() {
        return position;
    }

    public List<JobView> getRows() {
        return rows;
    }
}
