/** The record list, the record window, and its access information. */
@NullMarked
package org.kartotek.web.records;

import org.jspecify.annotations.NullMarked;
