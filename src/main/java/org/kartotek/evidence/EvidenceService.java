package org.kartotek.evidence;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import org.kartotek.common.Caller;
import org.kartotek.common.JobPace;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Parameters;
import org.kartotek.evidence.seals.ReadSealer;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.User;
import org.kartotek.review.ReportReader;

/** Checks the evidence for an auditor, who is told only of their own authority's differences. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class EvidenceService {

    @Inject
    private ReportReader reportReader;

    @Inject
    private ReadSealer sealer;

    @Inject
    private SnapshotJobs jobs;

    /** Takes {@code hash}. It seals first, so that the head hash which the auditor keeps covers the reads until now. */
    public EvidenceCheck check(Caller caller, Parameters parameters, Progress progress) {
        String authority = requireAuditor(caller).authority();
        String keptHash = parameters.text("hash").orElse(null);
        EvidenceCheck result = jobs.run(
                caller.username(),
                progress,
                () -> sealAll(progress),
                snapshot -> EvidenceCheck.run(snapshot, keptHash, authority, progress));
        // The check can take minutes.
        if (!requireAuditor(caller).reaches(authority)) {
            throw Refusal.conflict("interrupted");
        }
        return result;
    }

    private User requireAuditor(Caller caller) {
        return reportReader.read(caller, viewer -> {
            viewer.user().require(Role.AUDITOR);
            return viewer.user();
        });
    }

    private void sealAll(Progress progress) {
        sealer.sealWhile(() -> {
            progress.checkCancelled();
            JobPace.giveWay();
            return true;
        });
    }
}
