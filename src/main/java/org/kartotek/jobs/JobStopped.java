package org.kartotek.jobs;

/**
 * Fired outside any transaction when a job that changes data has stopped, for whatever reason. An observer completes
 * what the job stored if it took effect, and removes it if not. If the observer fails, the event is fired again later.
 */
public record JobStopped(Job job, JobRow row) {}
