/**
 * The page that lists long jobs. Start at {@link JobsPage}.
 *
 * <p>May use: access, common, http, jobs, maintenance, organisation.
 */
@NullMarked
package org.kartotek.web.jobs;

import org.jspecify.annotations.NullMarked;
