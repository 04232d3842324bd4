/** Stores what is measured, and writes the tables and plots. Start at {@link Report}. */
@NullMarked
package org.kartotek.benchmark.report;

import org.jspecify.annotations.NullMarked;
