package org.kartotek.review.periods;

import java.time.Instant;

/** A value that held from one instant until just before another. */
record Dated<T>(T value, Instant from, Instant until) {}
