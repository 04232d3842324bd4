/** The command line and the start of the server. Compiled for Java 17, and apart from the application. */
@NullMarked
package org.kartotek.launcher;

import org.jspecify.annotations.NullMarked;
