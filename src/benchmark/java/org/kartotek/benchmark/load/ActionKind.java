package org.kartotek.benchmark.load;

import java.util.EnumSet;
import java.util.Set;

/** What a user does in the mixed load: opens a page, or saves through a route. */
public enum ActionKind {
    HOME,
    ALL_RECORDS,
    COMMON_WORD,
    RARE_WORD,
    MY_RECORDS,
    CASES,
    RECORD,
    ACCESS,
    CREATE,
    SHARE,
    EDIT,
    WITHDRAW;

    private static final Set<ActionKind> LISTS = EnumSet.range(ALL_RECORDS, CASES);
    private static final Set<ActionKind> SAVES = EnumSet.range(CREATE, WITHDRAW);

    public boolean isList() {
        return LISTS.contains(this);
    }

    public boolean isSave() {
        return SAVES.contains(this);
    }
}
