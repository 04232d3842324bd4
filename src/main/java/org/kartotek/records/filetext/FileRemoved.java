package org.kartotek.records.filetext;

/** An attachment has been removed. It is fired inside the write. */
public record FileRemoved(long documentId) {}
