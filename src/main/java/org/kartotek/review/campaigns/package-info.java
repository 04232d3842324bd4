/**
 * Campaigns, in which reviewers keep or withdraw shares, and the evidence that a campaign leaves. Start at {@link
 * CampaignService} for the auditor's side, and {@link ReviewService} for the reviewer's.
 */
@NullMarked
package org.kartotek.review.campaigns;

import org.jspecify.annotations.NullMarked;
