/**
 * The backing beans of the pages, in packages that match the menu. They call services, and hold no rules.
 * Start at {@code admin.UnitPage} for an example, and at {@code page.Form} for what all share.
 *
 * <p>May use: no other feature.
 */
@NullMarked
package org.kartotek.web;

import org.jspecify.annotations.NullMarked;
