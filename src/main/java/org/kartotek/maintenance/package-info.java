/**
 * Backups, restoring, verifying and rebuilding. A running server makes backups through {@link BackupService}, and the launcher
 * calls the rest while no server runs. Start at {@link OfflineCommands}.
 *
 * <p>May use: accessindex, audit, common, evidence, imports, jobs, organisation, search, settings, store.
 */
@NullMarked
package org.kartotek.maintenance;

import org.jspecify.annotations.NullMarked;
