package org.kartotek.browser;

import java.util.List;

/** The filter of the report over a period. */
final class PeriodForms {
    private PeriodForms() {}

    static List<FormUse> all() {
        return List.of(new FormUse("the report over a period", "hanne", "/review/period")
                .after(page -> page.tick("Only with views or downloads"))
                .type("User", "Bo", "party=user:bo~")
                .type("From", "1.3.2024", "from=2024-03-01")
                .type("To", "30.6.2024 16.00", "to=2024-06-30T16:00")
                .send("Show")
                .leadsToAddressWith("opened=true"));
    }
}
