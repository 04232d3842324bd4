package org.kartotek.support;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/** Uses the shared server: on Derby in {@code mvn verify}, and again on PostgreSQL in {@code mvn verify -Pslow}. */
@Retention(RetentionPolicy.RUNTIME)
@Tag("both-databases")
@ExtendWith(Portal.class)
public @interface OnBothDatabases {}
