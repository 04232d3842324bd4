package org.kartotek.documents.links;

import org.jspecify.annotations.Nullable;
import org.kartotek.documents.DocumentService;

/**
 * The file behind a link, as it is now.
 *
 * @param name the last part of the link
 * @param lock the lock that was taken through this link, while it lasts
 * @param heldBy the name of another user who has checked the file out
 */
public record LinkedFile(
        String name,
        DocumentService.Download download,
        @Nullable Lock lock,
        @Nullable String heldBy,
        boolean writable) {

    public record Lock(String token, String owner, long seconds) {}

    public String entityTag() {
        return "\"" + download.document().version() + "\"";
    }
}
