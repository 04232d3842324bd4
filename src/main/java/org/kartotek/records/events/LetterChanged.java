package org.kartotek.records.events;

/** The title, the record document, the attachments or the recipients of a record have changed. It is fired inside the write. */
public record LetterChanged(long recordId, String actor) {}
