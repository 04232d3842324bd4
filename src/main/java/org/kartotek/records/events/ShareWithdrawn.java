package org.kartotek.records.events;

import org.kartotek.access.Reason;

/** It is fired inside the write. */
public record ShareWithdrawn(long recordId, long shareId, Reason reason, String actor) {}
