package org.kartotek.benchmark.lists;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.kartotek.benchmark.data.Sample;
import org.kartotek.benchmark.data.Staff;

/** What a peer returns for each row: the stored columns of Kartotek's list. It has them in one row, and joins nothing. */
final class PeerColumns {
    static final List<String> NAMES = List.of(
            "title",
            "type",
            "status",
            "record_date",
            "deadline",
            "keywords",
            "level",
            "responsible",
            "unit",
            "restriction",
            "case_id",
            "case_number",
            "case_title",
            "inherits",
            "shared_with",
            "external_id",
            "created_at",
            "version");

    private static final LocalDate FIRST_DAY = LocalDate.of(2026, 1, 1);

    private PeerColumns() {}

    static List<String> of(Sample.Item item) {
        LocalDate date = FIRST_DAY.plusDays(item.id() % 365);
        return Stream.of(
                        item.title(),
                        "internal",
                        "open",
                        date,
                        "",
                        "",
                        item.level().key(),
                        Staff.user(item.owner()),
                        Staff.unitOf(item.owner()),
                        item.restriction().parties(),
                        item.onCase().id(),
                        "c-" + item.onCase().id(),
                        item.onCase().title(),
                        item.inherits(),
                        item.shares().size(),
                        "",
                        date.atStartOfDay(),
                        1)
                .map(String::valueOf)
                .toList();
    }
}
