package org.kartotek.sending;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.kartotek.access.RecordRules;
import org.kartotek.approvals.ApprovalRepository;
import org.kartotek.approvals.ApprovalStatus;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Value;
import org.kartotek.documents.DocumentId;
import org.kartotek.inbox.SmtpServer;
import org.kartotek.letters.Enclosure;
import org.kartotek.letters.Letter;
import org.kartotek.letters.LetterComposer;
import org.kartotek.records.Viewer;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.correspondents.Correspondents;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.settings.Setting;
import org.kartotek.settings.Settings;

/** Works out what would leave with a record, or refuses. The caller has checked the right to send. */
@ApplicationScoped
public class DispatchCheck {

    /** Encoding makes each three bytes four, with a line break for each 76. */
    private static final double ENCODED_PER_BYTE = 4.0 / 3 * 78 / 76;

    @Inject
    private LetterComposer composer;

    @Inject
    private ApprovalRepository approvals;

    @Inject
    private Settings settings;

    /** While an approval is pending or given, this is the letter that its approvers were shown. */
    Letter letter(Viewer viewer, LoadedRecord loaded) {
        Letter present = composer.compose(viewer.organisation(), loaded);
        return shown(approvals.latest(loaded, present), present);
    }

    Outgoing check(Viewer viewer, LoadedRecord loaded, NewDispatch given) {
        given.refuseUnknownFields();
        Via via = given.via().required();
        given.confirmRestricted().orElse(false);
        given.confirmUnprintable().orElse(false);
        Letter present = composer.compose(viewer.organisation(), loaded);
        Optional<ApprovalRepository.Latest> approval = approvals.latest(loaded, present);
        Letter letter = shown(approval, present);

        FieldErrors errors = new FieldErrors();
        errors.run(() -> checkAddresses(via, letter));
        List<Enclosure> enclosures = errors.value(() -> chosen(letter, given.documents()), List.of());
        if (via == Via.EMAIL) {
            errors.run(() -> checkSize(
                    Math.round(enclosures.stream().mapToLong(Enclosure::size).sum() * ENCODED_PER_BYTE), enclosures));
        }
        errors.finish();

        ApprovalStatus status = approval.map(ApprovalRepository.Latest::status).orElse(null);
        boolean isApproved = status == ApprovalStatus.APPROVED;
        if (!isApproved && settings.ofOrganisation(Setting.APPROVAL_BEFORE_SENDING) == Setting.Toggle.ON) {
            throw Refusal.conflict("approval_required." + (status == null ? "none" : status.key()));
        }
        return new Outgoing(
                via,
                letter,
                enclosures,
                RecordRules.isRestricted(loaded.facts()),
                status,
                isApproved ? approval.orElseThrow().id() : null);
    }

    /** The refusal names the largest file. */
    static void checkSize(long encodedBytes, List<Enclosure> enclosures) {
        if (encodedBytes > SmtpServer.mostBytes()) {
            String largest = enclosures.stream()
                    .max(Comparator.comparingLong(Enclosure::size))
                    .map(Enclosure::name)
                    .orElseGet(() -> Input.label("html"));
            throw Refusal.invalid(
                    "documents",
                    "too_large_to_mail",
                    Math.ceilDiv(encodedBytes, Limits.MEBIBYTE),
                    SmtpServer.mostBytes() / Limits.MEBIBYTE,
                    Input.quoted(largest));
        }
    }

    private static Letter shown(Optional<ApprovalRepository.Latest> approval, Letter present) {
        return approval.filter(latest -> latest.status().holds())
                .map(ApprovalRepository.Latest::letter)
                .orElse(present);
    }

    private static void checkAddresses(Via via, Letter letter) {
        if (letter.recipients().isEmpty()) {
            throw Refusal.invalid("correspondents", "no_recipient");
        }
        List<Correspondent> without = letter.addressees().stream()
                .filter(one -> (via == Via.EMAIL ? one.email() : one.address()).isEmpty())
                .toList();
        if (!without.isEmpty()) {
            throw Refusal.invalid(
                    "correspondents",
                    "no_address." + via.key(),
                    Input.shortened(Correspondents.names(without), Limits.NAME));
        }
        for (Correspondent one : via == Via.EMAIL ? letter.addressees() : List.<Correspondent>of()) {
            if (MailComposer.asciiAddress(one.email()).isEmpty()) {
                throw Refusal.invalid("correspondents", "no_address.ascii", one.name(), Input.quoted(one.email()));
            }
        }
    }

    private static List<Enclosure> chosen(Letter letter, Value<List<DocumentId>> documents) {
        if (!documents.hasValue()) {
            return letter.enclosures();
        }
        List<DocumentId> ids = documents.required();
        List<DocumentId> known = letter.enclosures().stream()
                .map(file -> DocumentId.of(file.id()))
                .toList();
        for (DocumentId id : ids) {
            if (!known.contains(id)) {
                throw Refusal.invalid("documents", "unknown_document", Input.quoted(id.text()));
            }
        }
        return letter.enclosures().stream()
                .filter(file -> ids.contains(DocumentId.of(file.id())))
                .toList();
    }
}
