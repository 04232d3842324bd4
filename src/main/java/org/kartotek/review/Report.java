package org.kartotek.review;

import java.time.Instant;
import org.kartotek.common.paging.PagedSource;

/** Rows, with what they are about and the moment for which they hold. */
public record Report<T>(String scope, Instant moment, PagedSource<T> rows) {}
