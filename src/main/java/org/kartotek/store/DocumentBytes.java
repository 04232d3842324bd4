package org.kartotek.store;

import java.nio.file.Path;

/** Where a document's bytes are. It needs no server, unlike {@link Blobs}. */
public final class DocumentBytes {
    private DocumentBytes() {}

    public static Path path(String sha256) {
        return Installation.dataFolder()
                .resolve("documents")
                .resolve(sha256.substring(0, 2))
                .resolve(sha256);
    }
}
