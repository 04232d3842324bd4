package org.kartotek.records.model;

import org.jspecify.annotations.Nullable;

/** A new case that has passed its checks. Without a number it gets the next one, and is known by its import key. */
public record ImportedCase(
        String authority,
        @Nullable String number,
        CaseDetails details,
        @Nullable String importKey) {}
