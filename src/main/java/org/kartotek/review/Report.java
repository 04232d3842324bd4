package org.kartotek.review;

import java.time.Instant;
import org.kartotek.common.paging.PagedSource;

/** A report's rows, a sentence that says what they cover, and the moment for which they hold. */
public record Report<T>(String scope, Instant moment, PagedSource<T> rows) {}
