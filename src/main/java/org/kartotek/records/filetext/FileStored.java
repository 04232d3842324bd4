package org.kartotek.records.filetext;

/** An attachment has been added, or has a new version. It is fired inside the write. */
public record FileStored(long documentId, String name, String sha256) {}
