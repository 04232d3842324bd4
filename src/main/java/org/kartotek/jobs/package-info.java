/**
 * Long jobs: their list, progress and cancelling, and what happens to one whose node dies. Start at {@link JobRunner}.
 *
 * <p>May use: access, audit, common, organisation, store.
 */
@NullMarked
package org.kartotek.jobs;

import org.jspecify.annotations.NullMarked;
