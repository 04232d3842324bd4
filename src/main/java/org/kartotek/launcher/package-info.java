/**
 * The command line and the start of Payara. It is compiled for Java 17, so that it can look for a newer Java, and it
 * reaches the application only through system properties and reflection. Start at {@link Main}.
 *
 * <p>May use: no other feature.
 */
@NullMarked
package org.kartotek.launcher;

import org.jspecify.annotations.NullMarked;
