package org.kartotek.access;

import java.util.List;

/** A user's right to a record, with each grant that reaches them and each gate that blocks them. */
public record Decision(Right right, List<Grant> grants, List<Gate> gates) {
    public boolean canRead() {
        return right.atLeast(Right.READ);
    }
}
