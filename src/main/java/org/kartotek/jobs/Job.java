package org.kartotek.jobs;

import org.kartotek.common.Progress;

/** A job that this process is running. */
public record Job(long id, Progress progress) {}
