package org.kartotek.documents;

import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.common.Messages;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.filetext.TextState;
import org.kartotek.records.storage.FileVersion;
import org.kartotek.records.storage.StoredAttachment;

/** One version of an attachment. The check-out and the state of the text are those of the latest version. */
public record DocumentView(
        long id,
        long recordId,
        String name,
        long size,
        String sha256,
        NamedParty by,
        Instant at,
        int version,
        @Nullable NamedParty checkedOutBy,
        TextState text,
        ScanStatus scans) {
    static DocumentView of(StoredAttachment attachment, Organisation organisation) {
        return of(attachment, attachment, organisation);
    }

    static DocumentView of(StoredAttachment attachment, FileVersion shown, Organisation organisation) {
        String checkedOutBy = attachment.checkedOutBy();
        ScanStatus scans = ScanStatus.of(attachment.scanState());
        boolean textMayCome = scans == ScanStatus.WAITING && !attachment.hasText();
        return new DocumentView(
                attachment.id(),
                attachment.recordId(),
                shown.name(),
                shown.size(),
                shown.sha256(),
                organisation.named(Party.user(shown.madeBy())),
                Instant.ofEpochMilli(shown.madeAt()),
                shown.version(),
                checkedOutBy == null ? null : organisation.named(Party.user(checkedOutBy)),
                textMayCome ? TextState.WAITING : attachment.textState(),
                scans);
    }

    /** This version under the name and size of a converted copy. */
    public DocumentView asFile(String fileName, long bytes) {
        return new DocumentView(id, recordId, fileName, bytes, sha256, by, at, version, checkedOutBy, text, scans);
    }

    /** Says what search does not find in the file, or is empty. */
    public String searchNote() {
        if (scans == ScanStatus.NONE || scans == ScanStatus.READ) {
            return text == TextState.UNREADABLE ? Messages.text("document.unreadable") : "";
        }
        return Messages.text("document.scans." + scans.key());
    }

    /** The Microsoft program that edits files with this name, as its links spell it. It is empty for other files. */
    public String officeProgram() {
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return switch (extension) {
            case "doc", "docx", "docm", "odt", "rtf" -> "word";
            case "xls", "xlsx", "xlsm", "xlsb", "ods" -> "excel";
            case "ppt", "pptx", "pptm", "odp" -> "powerpoint";
            default -> "";
        };
    }
}
