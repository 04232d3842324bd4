package org.kartotek.approvals;

import java.io.Serializable;
import org.kartotek.common.input.Id;

/** The id of a saved approval route, which may not exist. */
public record ApprovalRouteId(String text) implements Id, Serializable {

    public static ApprovalRouteId of(long number) {
        return new ApprovalRouteId(Long.toString(number));
    }

    @Override
    public String toString() {
        return text;
    }
}
