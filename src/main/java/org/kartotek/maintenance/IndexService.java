package org.kartotek.maintenance;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.UncheckedIOException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.kartotek.accessindex.upkeep.IndexRebuild;
import org.kartotek.common.Caller;
import org.kartotek.common.JobPace;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.jobs.JobId;
import org.kartotek.jobs.JobKind;
import org.kartotek.jobs.JobRunner;
import org.kartotek.organisation.editing.OrganisationService;

/** Builds this node's indexes again while they are in use, for an administrator of the whole installation. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class IndexService {
    private static final Logger LOG = Logger.getLogger(IndexService.class.getName());

    @Inject
    private OrganisationService organisation;

    @Inject
    private JobRunner jobs;

    @Inject
    private IndexRebuild indexes;

    /** Returns when the new indexes are in use. */
    public JobId rebuild(Caller caller) {
        organisation.currentUser(caller).requireInstallationAdministrator();
        return jobs.run(caller.username(), JobKind.INDEX_REBUILD, new Progress(), job -> {
            try {
                indexes.rebuild(job.progress(), JobPace::giveWay);
                return JobId.of(job.id());
            } catch (UncheckedIOException e) {
                LOG.log(Level.SEVERE, "The indexes could not be built again.", e);
                throw Refusal.conflict("rebuild_failed");
            }
        });
    }
}
