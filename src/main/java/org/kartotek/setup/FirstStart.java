package org.kartotek.setup;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.Optional;
import org.kartotek.accessindex.upkeep.IndexUpdateJob;
import org.kartotek.common.ExceptionSummary;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.identity.AccountService;
import org.kartotek.identity.OpenIdSettings;
import org.kartotek.identity.PasswordSignInSetting;
import org.kartotek.identity.Passwords;
import org.kartotek.identity.enrolment.SecondFactorService;
import org.kartotek.store.BackgroundJobs;
import org.kartotek.store.Clock;
import org.kartotek.store.InstallationSettings;

/** Readies the data before the first request is served. */
@Singleton
@Startup
@DependsOn("Database")
@TransactionManagement(TransactionManagementType.BEAN)
public class FirstStart {
    @Inject
    private InstallationService installation;

    @Inject
    private AccountService accounts;

    @Inject
    private DemoData demo;

    @Inject
    private IndexUpdateJob index;

    @Inject
    private BackgroundJobs jobs;

    @Inject
    private Clock clock;

    @Inject
    private SecondFactorService secondFactors;

    @PostConstruct
    void prepare() {
        // A faulty setting stops the start here, and not the first sign-in.
        OpenIdSettings.configured()
                .ifPresent(settings ->
                        InstallationSettings.printAtStart(Messages.text("start.singleSignOn", settings.callback())));
        PasswordSignInSetting.isOn();
        InstallationSettings.task().ifPresentOrElse(this::runTask, this::prepareToServe);
    }

    private void runTask(String task) {
        try {
            if (task.equals("reindex")) {
                index.runAndSave();
                InstallationSettings.printAtStart(Messages.text("start.reindexed"));
            } else {
                String username = task.substring(task.indexOf(' ') + 1);
                InstallationSettings.printAtStart(
                        Messages.text("start.resetPassword", username, accounts.resetFromConsole(username)));
                if (task.startsWith("reset-password-and-factors ") && secondFactors.removeFromConsole(username)) {
                    InstallationSettings.printAtStart(Messages.text("start.factorsRemoved", username));
                }
            }
            System.setProperty("kartotek.taskDone", "true");
        } catch (Refusal refusal) {
            throw InstallationSettings.cannotStart(refusal.detail(), refusal);
        } catch (IOException e) {
            throw InstallationSettings.cannotStart(
                    Messages.text("start.reindexFailed", ExceptionSummary.withMessages(e)), e);
        }
    }

    private void prepareToServe() {
        boolean empty = !installation.hasUsers();
        if (empty && InstallationSettings.isDemo() && !installation.holdsDemoData()) {
            installation.markAsDemoData();
        }
        // The demo's passwords are public, so its data and real data must never be taken for each other.
        if (installation.holdsDemoData() != InstallationSettings.isDemo()) {
            throw InstallationSettings.cannotStart(
                    Messages.text(
                            InstallationSettings.isDemo() ? "start.notDemo" : "start.onlyDemo",
                            InstallationSettings.dataFolder()),
                    null);
        }
        if (empty && InstallationSettings.isDemo()) {
            clock.backdate(clock.now().minus(DemoData.AGE), this::createAdministrator);
            // A job would log a change at the present time, and nothing after it could be dated earlier.
            jobs.pauseDuring(demo::create);
        } else if (empty) {
            createAdministrator();
        }
        if (InstallationSettings.isDemo()) {
            InstallationSettings.printAtStart(Messages.text("start.demo", DemoPeople.PASSWORD));
        }
        index.run();
    }

    private void createAdministrator() {
        Optional<String> given = InstallationSettings.adminPassword();
        String password = given.orElseGet(() -> Passwords.random(15));
        try {
            if (!accounts.createFirstAdministrator(password, given.isEmpty())) {
                return;
            }
        } catch (Refusal refusal) {
            throw InstallationSettings.cannotStart(refusal.detail(), refusal);
        }
        InstallationSettings.printAtStart(
                given.isPresent()
                        ? Messages.text("start.givenPassword")
                        : Messages.text("start.generatedPassword", password));
    }
}
