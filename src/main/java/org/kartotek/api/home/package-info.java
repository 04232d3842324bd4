/**
 * The routes for what the home page shows. Start at {@link org.kartotek.api.home.HomeResource}.
 *
 * <p>May use: access, common, inbox, organisation, records, review, tracking, workspace.
 */
@NullMarked
package org.kartotek.api.home;

import org.jspecify.annotations.NullMarked;
