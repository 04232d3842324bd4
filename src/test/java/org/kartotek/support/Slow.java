package org.kartotek.support;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Tag;

/** Runs only in {@code mvn verify -Pslow}, where the shared server uses PostgreSQL. */
@Retention(RetentionPolicy.RUNTIME)
@Tag("slow")
public @interface Slow {}
