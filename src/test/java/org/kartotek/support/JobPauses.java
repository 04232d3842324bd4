package org.kartotek.support;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.kartotek.jobs.JobStopped;
import org.kartotek.records.model.JobPrepared;
import org.kartotek.store.InstallationSettings;

/**
 * Added to the tests' war. It stops a long job at a given point, outside any transaction, for as long as a file in the
 * data folder exists.
 */
@ApplicationScoped
public class JobPauses {
    /** The first rows are stored and hidden. */
    public static final String BEFORE_EFFECT = "pause-before-effect";

    /** The job has taken effect or been refused, and no row has been completed or deleted yet. */
    public static final String AFTER_EFFECT = "pause-after-effect";

    static final String REACHED = ".reached";

    void prepared(@Observes JobPrepared event) throws IOException, InterruptedException {
        pause(BEFORE_EFFECT);
    }

    void stopped(@Observes @Priority(1) JobStopped event) throws IOException, InterruptedException {
        pause(AFTER_EFFECT);
    }

    private static void pause(String point) throws IOException, InterruptedException {
        Path file = InstallationSettings.dataFolder().resolve(point);
        if (Files.exists(file)) {
            Files.writeString(file.resolveSibling(point + REACHED), "");
            while (Files.exists(file)) {
                Thread.sleep(10);
            }
        }
    }
}
