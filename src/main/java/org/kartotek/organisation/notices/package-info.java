/**
 * Notices tell users of changes that affect them, such as a password reset or a handover. Start at
 * {@link NoticeWriter}.
 *
 * <p>May use: access, audit, common.
 */
@NullMarked
package org.kartotek.organisation.notices;

import org.jspecify.annotations.NullMarked;
