package org.kartotek.records.model;

import org.kartotek.access.CaseFacts;

/** A case as it is stored, for indexes and reports. Whoever shows it must check access first. */
public record CaseEntry(long id, String number, CaseDetails details, CaseFacts facts) {}
