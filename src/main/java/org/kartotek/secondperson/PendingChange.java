package org.kartotek.secondperson;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.common.Messages;
import org.kartotek.common.holds.HeldKind;
import org.kartotek.imports.file.ImportKind;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.review.Preview;

/** A held change, as an administrator or auditor sees it. The text says in a line what it is about. */
public record PendingChange(long id, HeldKind kind, String text, NamedParty by, Instant at, PendingStatus status) {
    /**
     * What confirming would do now.
     *
     * @param changes in the words of the audit trail, with what widens access first
     * @param warnings what it gives that a preview of rights cannot show
     * @param problem why the viewer cannot confirm it, if they cannot
     * @param version changes with anything that the viewer was shown
     */
    public record Review(
            PendingChange change,
            List<String> changes,
            List<String> warnings,
            Preview.@Nullable Summary rights,
            List<NamedParty> confirmers,
            @Nullable String problem,
            boolean mayReject,
            boolean own,
            String version) {}

    static PendingChange of(StoredPendingChange stored, Organisation organisation) {
        String subject = switch (stored.kind) {
            case USER, IDENTITY, SECOND_FACTOR, DEPUTY, PERSONAL_SETTINGS, HANDOVER ->
                organisation.name(Party.user(stored.target));
            case SET -> organisation.name(Party.of(stored.target));
            case UNIT -> organisation.name(Party.unit(stored.target));
            case IMPORT -> Messages.label(ImportKind.valueOf(stored.target));
            case MAILBOX, RECORD_RECOVERY -> stored.target;
            case SETTINGS, CASE_RECOVERY, CASES_RECOVERY, RECORD_IMPORT -> "";
        };
        String text = Messages.label(stored.kind) + (subject.isEmpty() ? "" : ": " + subject);
        return new PendingChange(
                stored.id,
                stored.kind,
                text,
                organisation.named(Party.user(stored.madeBy)),
                Instant.ofEpochMilli(stored.madeAt),
                stored.status);
    }

    PendingChange as(PendingStatus outcome) {
        return new PendingChange(id, kind, text, by, at, outcome);
    }
}
