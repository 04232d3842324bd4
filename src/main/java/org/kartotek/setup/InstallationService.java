package org.kartotek.setup;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.settings.Settings;

/** What can be asked of the installation without signing in. */
@Stateless
public class InstallationService {
    @Inject
    private OrganisationCache organisations;

    @Inject
    private Settings settings;

    /** Fails unless the database answers. */
    @Reads
    public boolean hasUsers() {
        // With Derby the organisation and the head of the log are in memory, so a row is read too.
        settings.holdsDemoData();
        return organisations.current().users().findAny().isPresent();
    }

    @Reads
    public boolean holdsDemoData() {
        return settings.holdsDemoData();
    }

    @Writes
    public void markAsDemoData() {
        settings.markAsDemoData();
    }
}
