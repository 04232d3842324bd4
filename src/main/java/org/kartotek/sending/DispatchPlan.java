package org.kartotek.sending;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.approvals.ApprovalStatus;
import org.kartotek.records.correspondents.Correspondent;

/**
 * What would leave, for the check step.
 *
 * @param withLetter false if the record has files and no text, so that only the files go
 * @param leftOut the names of the attachments that stay behind
 * @param approval the status of the newest approval that was not cancelled
 * @param unprintable words that the PDF cannot print right
 * @param outsideWindow the names of those whose address is too long for the envelope's window
 * @param version changes with anything that would leave
 */
public record DispatchPlan(
        Via via,
        String title,
        List<Correspondent> addressees,
        boolean hasText,
        boolean withLetter,
        List<SentFile> files,
        List<String> leftOut,
        boolean restricted,
        @Nullable ApprovalStatus approval,
        List<String> unprintable,
        List<String> outsideWindow,
        boolean sentBefore,
        String version)
        implements Serializable {}
