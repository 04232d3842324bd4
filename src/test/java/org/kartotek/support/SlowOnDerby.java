package org.kartotek.support;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Tag;

/** Runs only in {@code mvn verify -Pslow}, with a shared server that uses Derby. */
@Retention(RetentionPolicy.RUNTIME)
@Tag("slow-on-derby")
public @interface SlowOnDerby {}
