package org.kartotek.records.model;

/** The access fields that a record is to get, decided on that revision of it. */
public record RecordUpdate(long revision, RecordAccess access) {}
