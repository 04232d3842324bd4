/** The backing beans of the pages, in packages that match the menu. They call services, and hold no rules. */
@NullMarked
package org.kartotek.web;

import org.jspecify.annotations.NullMarked;
