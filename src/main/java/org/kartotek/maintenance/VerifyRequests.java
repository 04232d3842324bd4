package org.kartotek.maintenance;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Change;
import org.kartotek.common.ExceptionSummary;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.evidence.SnapshotJobs;
import org.kartotek.store.BackgroundJobs;
import org.kartotek.store.InstallationSettings;

/**
 * Runs {@code verify} for a command that finds the data folder locked by this server. The command leaves a request in the
 * folder, so only someone who could stop the server and run it there can ask. The launcher's {@code Verify} is the other side.
 */
@Singleton
@Startup
@DependsOn("Database")
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
@TransactionManagement(TransactionManagementType.BEAN)
public class VerifyRequests {
    private static final Logger LOG = Logger.getLogger(VerifyRequests.class.getName());
    private static final String REQUEST = ".request";

    @Inject
    private BackgroundJobs timers;

    @Inject
    private SnapshotJobs jobs;

    /** The folder tells the command that someone will answer. */
    @PostConstruct
    void makeFolder() {
        try {
            if (InstallationSettings.task().isEmpty()) {
                Files.createDirectories(folder());
            }
        } catch (IOException e) {
            LOG.warning("The command verify cannot reach this server: " + ExceptionSummary.withMessages(e));
        }
    }

    @Schedule(hour = "*", minute = "*", second = "*", persistent = false)
    public void run() {
        timers.runOnThisNode("requests to verify", () -> {
            for (String name : Objects.requireNonNullElse(folder().toFile().list(), new String[0])) {
                if (name.endsWith(REQUEST)) {
                    answer(name.substring(0, name.length() - REQUEST.length()));
                }
            }
        });
    }

    private static Path folder() {
        return InstallationSettings.dataFolder().resolve("runtime").resolve("verify");
    }

    /** The answer's first line is the exit status. It is there, and whole, before the request is gone. */
    private void answer(String id) throws IOException {
        Path request = folder().resolve(id + REQUEST);
        try {
            String keptHash = Input.blankToNull(Files.readString(request));
            ByteArrayOutputStream printed = new ByteArrayOutputStream();
            boolean intact = verify(new PrintStream(printed, true, StandardCharsets.UTF_8), keptHash);
            // A command that was interrupted has taken its request back.
            if (Files.exists(request)) {
                Path unfinished = Files.writeString(
                        folder().resolve(id + ".unfinished"),
                        (intact ? 0 : 1) + "\n" + printed.toString(StandardCharsets.UTF_8));
                Files.move(unfinished, folder().resolve(id + ".answer"), StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            Files.deleteIfExists(request);
        }
    }

    private boolean verify(PrintStream out, @Nullable String keptHash) {
        Progress progress = new Progress();
        try {
            return jobs.run(
                    Change.INSTALLATION,
                    progress,
                    () -> {},
                    snapshot -> Verifier.run(out, snapshot, keptHash, progress));
        } catch (Refusal refusal) {
            out.println(refusal.detail());
            return false;
        }
    }
}
