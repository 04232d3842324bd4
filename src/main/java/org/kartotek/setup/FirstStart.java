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
            accounts.createFirstAdministrator(password, given.isEmpty());
        } catch (Refusal refusal) {
            throw Installation.cannotStart(refusal.detail(), refusal);
        }
        Installation.announce(
                given.isPresent()
                        ? Messages.text("start.givenPassword")
                        : Messages.text("start.generatedPassword", password));
    }
}
