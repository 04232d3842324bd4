/**
 * Approvals in steps. Each step is a share, and a decision is about the {@code Letter} that was stored when the
 * approval was asked for. {@link ApprovalRules} says who may decide.
 * Start at {@link ApprovalService}.
 *
 * <p>May use: access, audit, common, letters, organisation, records, search, sharing, store, versions.
 */
@NullMarked
package org.kartotek.approvals;

import org.jspecify.annotations.NullMarked;
