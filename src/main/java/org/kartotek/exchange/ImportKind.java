package org.kartotek.exchange;

import java.util.List;
import org.kartotek.access.Keyed;

/** What a file holds, and the fields that its columns can fill. */
public enum ImportKind implements Keyed {
    UNITS,
    USERS,
    CASES,
    RECORDS;

    public List<String> fields() {
        return switch (this) {
            case UNITS -> List.of("key", "name", "parent");
            case USERS -> List.of("username", "name", "email", "units", "active", "limited");
            case CASES -> List.of("number", "title", "unit", "responsible", "restriction", "date", "status");
            case RECORDS ->
                List.of(
                        "externalId",
                        "title",
                        "text",
                        "case",
                        "unit",
                        "responsible",
                        "level",
                        "restriction",
                        "participants",
                        "date",
                        "status");
        };
    }

    String requiredField() {
        return switch (this) {
            case UNITS -> "name";
            case USERS -> "username";
            case CASES, RECORDS -> "title";
        };
    }
}
