package org.kartotek.jobs;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.User;

/** Lists and cancels jobs. Users see their own, and administrators also those of their authority. */
@Stateless
public class JobService {
    @Inject
    private JobTable table;

    @Inject
    private JobRunner runner;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private ChangeLog log;

    /** Newest first. */
    @Reads
    public List<JobView> list(Caller caller) {
        Organisation organisation = organisations.current();
        User viewer = organisation.requireActor(caller);
        return (viewer.has(Role.ADMINISTRATOR) ? table.all() : table.ownedBy(viewer.username()))
                .stream()
                        .filter(row -> sees(viewer, row))
                        .map(row -> view(organisation, viewer, row))
                        .toList();
    }

    @Reads
    public JobView get(Caller caller, JobId id) {
        Organisation organisation = organisations.current();
        User viewer = organisation.requireActor(caller);
        return view(organisation, viewer, require(viewer, id));
    }

    /** Asks the job to stop. One that has taken effect or ended is left as it is, which the returned view shows. */
    @Writes
    public JobView cancel(Caller caller, JobId id) {
        Organisation organisation = organisations.current();
        User viewer = organisation.requireActor(caller);
        JobRow row = require(viewer, id);
        if (!mayCancel(viewer, row)) {
            throw Refusal.forbidden("right_required.job");
        }
        if (row.status().canBeCancelled() && !row.cancelWanted()) {
            table.wantCancelled(row.id());
            LogTarget target = isByInstallation(row)
                    ? LogTarget.authority(null)
                    : LogTarget.party(row.authority(), Party.user(row.owner()));
            log.change().log(viewer.username(), Action.JOB_CANCELLED, target, new Differences().set("job", row.id()));
        }
        return view(organisation, viewer, require(viewer, id));
    }

    /** For the metrics, which have no caller. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public int countOnThisNode() {
        return runner.running().size();
    }

    private JobRow require(User viewer, JobId id) {
        return table.find(id.number().orElse(0))
                .filter(row -> sees(viewer, row))
                .orElseThrow(() -> Refusal.notFound("job"));
    }

    private static boolean sees(User viewer, JobRow row) {
        return owns(viewer, row) || (viewer.has(Role.ADMINISTRATOR) && viewer.reaches(row.authority()));
    }

    /** An administrator must not be able to stop an auditor's check. */
    private static boolean mayCancel(User viewer, JobRow row) {
        return owns(viewer, row) || row.kind() != JobKind.CHAIN_CHECK;
    }

    private static boolean owns(User viewer, JobRow row) {
        return row.owner().equals(viewer.username());
    }

    private static boolean isByInstallation(JobRow row) {
        return row.owner().equals(Change.INSTALLATION);
    }

    private JobView view(Organisation organisation, User viewer, JobRow row) {
        Job here = runner.running().get(row.id());
        // The code of a refusal can say something about the records.
        boolean showsProblem = owns(viewer, row) || !row.kind().changesData();
        return new JobView(
                row.id(),
                row.kind(),
                row.status(),
                here == null
                        ? row.percent()
                        : Math.max(row.percent(), here.progress().percent()),
                row.cancelWanted(),
                row.status().canBeCancelled() && !row.cancelWanted() && mayCancel(viewer, row),
                showsProblem ? row.problem() : null,
                isByInstallation(row) ? null : organisation.named(Party.user(row.owner())),
                row.startedAt(),
                row.endedAt());
    }
}
