package org.kartotek.review;

/** Who would gain and lose by a change to many, and what its caller would be told. */
public record Previewed<R>(Preview preview, R result, boolean runsAsJob) {}
