package org.kartotek.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Caller;
import org.kartotek.http.CurrentCaller;
import org.kartotek.maintenance.BackupService;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.web.list.BackgroundTasks;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

@Named
@ViewScoped
public class BackupPage implements Serializable {
    @Inject
    private BackupService backups;

    @Inject
    private OrganisationService organisation;

    @Inject
    private BackgroundTasks background;

    @Inject
    private CurrentCaller caller;

    private BackupService.@Nullable Overview overview;
    private @Nullable Future<BackupService.BackupFile> running;

    @ViewAction
    public void load() {
        User user = organisation.currentUser(caller.get());
        user.require(Role.ADMINISTRATOR);
        overview = user.authority() == null ? backups.overview(caller.get()) : null;
    }

    public void start() {
        Caller asker = caller.get();
        running = background.start(() -> backups.create(asker));
    }

    @FormAction
    public void poll() throws InterruptedException {
        Future<BackupService.BackupFile> job = running;
        if (job != null && job.isDone()) {
            running = null;
            Navigation.redirectAfterSave(
                    "/admin/backups",
                    "backup.written",
                    BackgroundTasks.result(job).name());
        }
    }

    /** Null for an administrator of one authority. */
    public BackupService.@Nullable Overview getOverview() {
        return overview;
    }

    public boolean isRunning() {
        return running != null;
    }
}
