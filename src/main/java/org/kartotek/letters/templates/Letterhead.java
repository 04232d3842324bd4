package org.kartotek.letters.templates;

import java.io.Serializable;
import org.kartotek.common.Messages;

/**
 * What stands around the text of a letter. Its texts may have {@link TemplateFields}.
 *
 * @param replyTo where answers to an e-mail go, or empty
 * @param logo the hash of its file, or empty
 */
public record Letterhead(
        String heading,
        String returnAddress,
        String details,
        String footer,
        boolean windowOnRight,
        String replyTo,
        String logo)
        implements Serializable {

    /** For an authority that has made none. */
    public static Letterhead standard() {
        return new Letterhead(
                "{{authority.name}}\n{{unit.name}}",
                "{{authority.name}}",
                Messages.text("letterhead.standardDetails"),
                "",
                false,
                "",
                "");
    }
}
