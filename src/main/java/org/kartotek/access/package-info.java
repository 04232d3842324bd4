/**
 * The access rules, as pure functions from facts to a decision. Start at {@link org.kartotek.access.RecordRules}.
 *
 * <p>May use: no other feature.
 */
@NullMarked
package org.kartotek.access;

import org.jspecify.annotations.NullMarked;
