package org.kartotek.store;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.kartotek.access.Party;

/** Stores a list of parties in one column. They are separated by spaces, which no key contains. */
public final class PartyColumn {
    private PartyColumn() {}

    public static String write(List<Party> parties) {
        return parties.stream().map(Party::toString).collect(Collectors.joining(" "));
    }

    public static List<Party> read(String column) {
        return column.isEmpty()
                ? List.of()
                : Arrays.stream(column.split(" ", -1)).map(Party::of).toList();
    }
}
