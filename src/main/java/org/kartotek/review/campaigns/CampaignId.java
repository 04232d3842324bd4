package org.kartotek.review.campaigns;

import java.io.Serializable;
import org.kartotek.common.input.Id;

/** The id of a campaign, which may not exist. */
public record CampaignId(String text) implements Id, Serializable {
    public static CampaignId of(long number) {
        return new CampaignId(Long.toString(number));
    }

    @Override
    public String toString() {
        return text;
    }
}
