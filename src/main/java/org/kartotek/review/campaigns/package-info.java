/**
 * Campaigns, in which reviewers keep or withdraw shares, and the evidence that a campaign leaves. Start at
 * {@link CampaignService} for the auditor's side, and {@link ReviewService} for the reviewer's.
 *
 * <p>May use: access, accessindex, audit, common, history, organisation, records, sharing, store.
 */
@NullMarked
package org.kartotek.review.campaigns;

import org.jspecify.annotations.NullMarked;
