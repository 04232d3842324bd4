package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.LargeChange;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.PausedJob;
import org.kartotek.support.Portal;
import org.kartotek.support.Town;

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
    void aWaitingJobCanBeCancelledAndOneThatHasTakenEffectCannot() throws Exception {
        Client ida = town.withRole("ida", "administrator");
        LargeChange first = new LargeChange(town.admin(), LargeChange.Kind.IMPORT, 300);

        try (PausedJob job = new PausedJob(() -> first.start(Portal.address()).join())) {
            CompletableFuture<Answer> second = CompletableFuture.supplyAsync(
                    () -> ida.importFile("records", "title,unit\nLater,hr~"), Thread::startVirtualThread);
            await().atMost(Duration.ofMinutes(1)).until(() -> ida.get("/jobs").total() == 2);
            assertThat(ida.get("/jobs").each("status")).containsExactly("waiting", "running");
            List<String> ids = ida.get("/jobs").each("id");
            ida.post("/jobs/" + ids.getFirst() + "/cancel", null).is(200);
            second.join().refused(409, "cancelled");

            job.takeEffect();
            Answer tooLate = ida.post("/jobs/" + ids.getLast() + "/cancel", null);
            assertThat(tooLate.is(200).text("status")).isEqualTo("finishing");
            assertThat(tooLate.text("cancelRequested")).isEqualTo("false");
            job.finish().is(200);
        }

        assertThat(first.assertAllOrNothing(Portal.address())).isEqualTo("done");
        assertThat(ida.get("/jobs").each("status")).containsExactly("cancelled", "done");
    }

    @Test
    void onlyItsOwnerLearnsWhyAChangeOfDataFailed() {
        Client ida = town.withRole("ida", "administrator");

        ida.importFile("records", "title,unit\nLost,nowhere").is(422);

        String job = "/jobs/" + ida.get("/jobs").each("id").getFirst();
        assertThat(ida.get(job).text("problem")).isNotNull();
        assertThat(town.admin().get(job).text("status")).isEqualTo("failed");
        assertThat(town.admin().get(job).text("problem")).isNull();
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
