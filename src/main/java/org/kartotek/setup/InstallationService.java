package org.kartotek.setup;

import org.kartotek.organisation.Directories;
import jakarta.inject.Inject;
import org.kartotek.audit.Reads;
import org.kartotek.settings.Settings;
import jakarta.ejb.Stateless;
import org.kartotek.audit.Writes;
/** What can be asked of the installation without signing in. */
@Stateless
public class InstallationService {
    @Inject private Directories directories;
    @Inject private Settings settings;

    /** Fails unless the database answers. */
    @Reads
    public boolean hasUsers() { return directories.current().users().findAny().isPresent(); }

    @Reads
    public boolean holdsDemoData() { return settings.holdsDemoData(); }

    @Writes
    public void markAsDemoData() { settings.markAsDemoData(); }
}
