package org.kartotek.jobs;

import org.kartotek.common.input.Id;

/** The id of a job, which may not exist. */
public record JobId(String text) implements Id {
    public static JobId of(long number) {
        return new JobId(Long.toString(number));
    }

    @Override
    public String toString() {
        return text;
    }
}
