package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

/** {@code JobsPageIT} and {@code KilledJobsIT} have the jobs that have not ended yet. */
@OnBothDatabases
class JobsIT {
    private final Town town = new Town();

    @Test
    void aJobIsSeenByItsOwnerAndByTheAdministratorsOfItsAuthority() {
        Client hanne = town.withRole("hanne", "auditor");
        Client ida = town.withRole("ida", "administrator");
        Client otherAuditor = town.withRole("otto", "auditor");
        town.admin()
                .patch("/users/gus~", "{roles: ['administrator', 'auditor']}")
                .is(200);

        hanne.get("/audit/chain").is(200);

        String job = "/jobs/" + hanne.get("/jobs").each("id").getFirst();
        for (Client viewer : List.of(hanne, ida)) {
            assertThat(viewer.get("/jobs").rows("kind", "status", "percent", "startedBy"))
                    .containsExactly("chain_check done 100 hanne~");
        }
        assertThat(town.admin().get(job).is(200).text("endedAt")).isNotNull();
        for (Client outsider : List.of(otherAuditor, town.as("anna"), town.as("gus"))) {
            assertThat(outsider.get("/jobs").total()).isZero();
            assertThat(outsider.get(job).refused(404, "not_found").body())
                    .isEqualTo(outsider.get("/jobs/absent").body());
        }
    }

    @Test
    void aJobThatHasEndedIsNotCancelled() {
        Client hanne = town.withRole("hanne", "auditor");
        hanne.get("/audit/chain").is(200);

        Answer job = hanne.post("/jobs/" + hanne.get("/jobs").each("id").getFirst() + "/cancel", null);

        assertThat(job.is(200).text("status")).isEqualTo("done");
        assertThat(job.text("cancelRequested")).isEqualTo("false");
        assertThat(hanne.get("/audit?action=job_cancelled").total()).isZero();
    }

    @Test
    void listsStayRightWhileTheIndexIsRebuilt() {
        Client anna = town.as("anna");
        Client dina = town.as("dina");
        Client ida = town.withRole("ida", "administrator");
        ida.post("/index/rebuild", null).refused(403, "role_required");
        List<String> titles = new ArrayList<>();

        CompletableFuture<Answer> rebuild =
                CompletableFuture.supplyAsync(() -> town.admin().post("/index/rebuild", null));
        do {
            titles.addFirst("Quince " + titles.size());
            String share = anna.share(anna.record("{title: '" + titles.getFirst() + "'}"), "participant", "user:dina~");
            assertThat(dina.get("/records?q=quince").each("title")).containsExactly(titles.getFirst());
            anna.delete(share).is(204);
        } while (!rebuild.isDone());

        assertThat(rebuild.join().is(200).text("status")).isEqualTo("done");
        assertThat(anna.get("/records?q=quince&limit=1000").each("title")).containsExactlyInAnyOrderElementsOf(titles);
        assertThat(dina.get("/records").total()).isZero();
        ida.get("/jobs/" + rebuild.join().id()).is(404);
    }
}
