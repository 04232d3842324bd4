/**
 * What each long job changed at the moment when it took effect. Start at {@link JobEffect}.
 *
 * <p>May use: access, store.
 */
@NullMarked
package org.kartotek.audit.effects;

import org.jspecify.annotations.NullMarked;
