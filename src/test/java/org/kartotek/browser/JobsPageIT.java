package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kartotek.support.LargeChange;
import org.kartotek.support.PausedJob;
import org.kartotek.support.Portal;
import org.kartotek.support.Town;

@ExtendWith({Chromium.class, Portal.class})
class JobsPageIT {
    private final Town town = new Town();

    @Test
    void anAdministratorCancelsAColleaguesImportAndThePageFollowsIt(Browser ida) throws Exception {
        town.withRole("ida", "administrator");
        ida.signIn(town, "ida").press("Jobs").shows("There are no jobs").lacks("Rebuild the index");
        LargeChange change = new LargeChange(town.admin(), LargeChange.Kind.IMPORT, 300);

        try (PausedJob job = new PausedJob(() -> change.start(Portal.address()).join())) {
            ida.reload().shows("Running").lacks("refused").screenshot("jobs-running");
            ida.press("Cancel the job").shows("has been asked to stop", "Stopping");
            job.finish().refused(409, "cancelled");
        }

        ida.shows("Cancelled").lacks("Cancel the job").screenshot("jobs");
        assertThat(change.assertAllOrNothing(Portal.address())).isEqualTo("cancelled");
        assertThat(town.admin().get("/audit?action=job_cancelled&actor=ida~").total())
                .isOne();
    }
}
