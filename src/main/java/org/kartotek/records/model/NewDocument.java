package org.kartotek.records.model;

import org.kartotek.store.DocumentFiles;

/** A file from an import's ZIP, on disk and ready to be attached to a record. */
public record NewDocument(String name, DocumentFiles.Staged bytes) {}
