package org.kartotek.mail;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.kartotek.common.Caller;
import org.kartotek.common.JobPace;
import org.kartotek.common.Progress;
import org.kartotek.jobs.JobKind;
import org.kartotek.jobs.JobRunner;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.model.RecordId;

/** Gives mails that were filed without correspondents theirs. The administrator who starts it sees none of them. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class MailCatchUp {

    /** How many mails got correspondents, and how many could not be read or name nobody. */
    public record Result(long filledIn, long unread) {}

    @Inject
    private OrganisationService organisation;

    @Inject
    private JobRunner jobs;

    @Inject
    private MailCatchUpSteps steps;

    @Inject
    private OriginalMails originals;

    /** Each mail is one short write, so a run that is cancelled or killed goes on when it is started again. */
    public Result run(Caller caller) throws IOException {
        organisation.requireRole(caller, Role.ADMINISTRATOR);
        return jobs.run(
                caller.username(), JobKind.MAIL_CATCH_UP, new Progress(), job -> fillIn(caller, job.progress()));
    }

    private Result fillIn(Caller caller, Progress progress) throws IOException {
        long last = steps.lastRecord();
        progress.setTotal(last);
        long filledIn = 0;
        long unread = 0;
        for (long after = 0; after < last; after += MailCatchUpSteps.RECORDS_AT_A_TIME) {
            for (Map.Entry<Long, Path> mail : steps.findMails(caller, after).entrySet()) {
                progress.checkCancelled();
                List<Correspondent> found = originals
                        .envelope(mail.getValue())
                        .map(MailCorrespondents::of)
                        .orElse(List.of());
                if (found.isEmpty()) {
                    unread++;
                } else if (steps.fillIn(caller, RecordId.of(mail.getKey()), found)) {
                    filledIn++;
                }
                JobPace.giveWay();
            }
            progress.checkCancelled();
            progress.advance(MailCatchUpSteps.RECORDS_AT_A_TIME);
        }
        return new Result(filledIn, unread);
    }
}
