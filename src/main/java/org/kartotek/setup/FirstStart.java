package org.kartotek.setup;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.util.Optional;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.identity.AccountService;
import org.kartotek.identity.LocalSignIn;
import org.kartotek.identity.OpenIdSettings;
import org.kartotek.identity.Passwords;
import org.kartotek.search.IndexUpkeep;
import org.kartotek.store.Clock;
import org.kartotek.store.Installation;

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
    private IndexUpkeep index;

    @Inject
    private Clock clock;

    @PostConstruct
    void prepare() {
        // A faulty setting stops the start here, and not the first sign-in.
        OpenIdSettings.configured()
                .ifPresent(settings -> Installation.announce(Messages.text("start.singleSignOn", settings.callback())));
        LocalSignIn.isOn();
        Installation.task().ifPresentOrElse(this::runTask, this::prepareToServe);
    }

    private void runTask(String task) {
        try {
            if (task.equals("reindex")) {
                index.run();
                Installation.announce(Messages.text("start.reindexed"));
            } else {
                String username = task.substring(task.indexOf(' ') + 1);
                Installation.announce(
                        Messages.text("start.resetPassword", username, accounts.resetFromConsole(username)));
            }
            System.setProperty("kartotek.taskDone", "true");
        } catch (Refusal refusal) {
            throw Installation.cannotStart(refusal.detail(), refusal);
        }
    }

    private void prepareToServe() {
        boolean empty = !installation.hasUsers();
        if (empty && Installation.demo() && !installation.holdsDemoData()) {
            installation.markAsDemoData();
        }
        // The demo's passwords are public, so its data and real data must never be taken for each other.
        if (installation.holdsDemoData() != Installation.demo()) {
            throw Installation.cannotStart(
                    Messages.text(Installation.demo() ? "start.notDemo" : "start.onlyDemo", Installation.dataFolder()),
                    null);
        }
        if (empty && Installation.demo()) {
            clock.backdate(clock.now().minus(DemoData.AGE), this::createAdministrator);
            demo.create();
        } else if (empty) {
            createAdministrator();
        }
        if (Installation.demo()) {
            Installation.announce(Messages.text("start.demo", DemoCast.PASSWORD));
        }
        index.run();
    }

    private void createAdministrator() {
        Optional<String> given = Installation.adminPassword();
        String password = given.orElseGet(() -> Passwords.random(15));
        try {
            if (!accounts.createFirstAdministrator(password, given.isEmpty())) {
                return;
            }
        } catch (Refusal refusal) {
            throw Installation.cannotStart(refusal.detail(), refusal);
        }
        Installation.announce(
                given.isPresent()
                        ? Messages.text("start.givenPassword")
                        : Messages.text("start.generatedPassword", password));
    }
}
