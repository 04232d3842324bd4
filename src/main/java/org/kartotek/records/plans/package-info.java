/**
 * Changes to many records and cases. They are decided and stored beforehand, in short steps, and then take effect all
 * at once. Start at {@link PlanRunner}, and implement {@link Planner} for a new kind.
 *
 * <p>May use: access, audit, common, jobs, organisation, store.
 */
@NullMarked
package org.kartotek.records.plans;

import org.jspecify.annotations.NullMarked;
