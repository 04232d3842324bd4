package org.kartotek.approvals;

import java.io.Serializable;
import org.kartotek.common.input.Id;

/** The id of an approval, which may not exist. */
public record ApprovalId(String text) implements Id, Serializable {

    public static ApprovalId of(long number) {
        return new ApprovalId(Long.toString(number));
    }

    @Override
    public String toString() {
        return text;
    }
}
