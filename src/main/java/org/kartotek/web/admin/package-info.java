/** The administrator's pages. */
@NullMarked
package org.kartotek.web.admin;

import org.jspecify.annotations.NullMarked;
