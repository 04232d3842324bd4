package org.kartotek.review.campaigns;

import org.kartotek.common.input.Id;

/** The id of a share under review, which may not exist. */
public record CampaignItemId(String text) implements Id {
    public static CampaignItemId of(long number) {
        return new CampaignItemId(Long.toString(number));
    }

    @Override
    public String toString() {
        return text;
    }
}
