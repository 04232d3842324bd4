package org.kartotek.documents.text;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.kartotek.audit.Reads;
import org.kartotek.common.Caller;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.Role;

/** Tells an administrator whether scans are read, and what to install if they are not. */
@Stateless
public class ScanService {
    @Inject
    private OrganisationCache organisations;

    @Reads
    public Tesseract status(Caller caller) {
        organisations.current().requireActor(caller).require(Role.ADMINISTRATOR);
        return Tesseract.known();
    }
}
