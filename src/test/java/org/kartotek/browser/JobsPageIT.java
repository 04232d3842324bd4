package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kartotek.support.Answer;
import org.kartotek.support.LargeChange;
import org.kartotek.support.Portal;
import org.kartotek.support.Slow;
import org.kartotek.support.Town;

@Slow
@ExtendWith({Chromium.class, Portal.class})
class JobsPageIT {
    private final Town town = new Town();

    @Test
    void anAdministratorCancelsAColleaguesImportAndThePageFollowsIt(Browser ida) {
        town.withRole("ida", "administrator");
        ida.signIn(town, "ida").press("Jobs").shows("There are no jobs").lacks("Rebuild the index");
        LargeChange change = new LargeChange(town.admin(), LargeChange.Kind.IMPORT, 100_000);
        CompletableFuture<Answer> answer = change.start(Portal.address());
        change.awaitMoment(Portal.address(), LargeChange.Moment.DECIDING);

        ida.reload().shows("Running").screenshot("jobs-running").press("Cancel the job");

        ida.shows("has been asked to stop", "Cancelled").lacks("Cancel the job").screenshot("jobs");
        answer.join().refused(409, "cancelled");
        assertThat(change.assertAllOrNothing(Portal.address())).isEqualTo("cancelled");
        assertThat(town.admin().get("/audit?action=job_cancelled&actor=ida~").total())
                .isOne();
    }
}
