package org.kartotek.sending;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.approvals.ApprovalStatus;
import org.kartotek.common.input.Precondition;
import org.kartotek.letters.Enclosure;
import org.kartotek.letters.Letter;
import org.kartotek.letters.StoredJson;
import org.kartotek.letters.rendering.LetterLayout;

/**
 * A dispatch that has passed the checks which need no rendering.
 *
 * @param enclosures the attachments that were chosen
 * @param approvalId that of the approval which has been given, if there is one
 */
record Outgoing(
        Via via,
        Letter letter,
        List<Enclosure> enclosures,
        boolean restricted,
        @Nullable ApprovalStatus approval,
        @Nullable Long approvalId) {

    /** A letter that was written in Word is among the files, and an empty page beside it would only confuse. */
    boolean withLetter() {
        return enclosures.isEmpty() || letter.hasText();
    }

    /** An envelope needs its address even if the record has no text. */
    List<LetterLayout> layouts() {
        if (via == Via.POST) {
            return letter.forPost();
        }
        return withLetter() ? List.of(letter.forEmail()) : List.of();
    }

    String version() {
        return Precondition.versionOf(via, StoredJson.write(letter), enclosures, restricted, approvalId);
    }
}
