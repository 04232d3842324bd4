package org.kartotek.api;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Messages;
import org.kartotek.review.AccessRow;
import org.kartotek.review.Explanation;
import org.kartotek.review.RecordLabel;
import org.kartotek.review.campaigns.CampaignItemView;

/** A report's columns in a PDF, which has names and words where the other formats have keys. */
record Print<T>(String titleKey, List<Column<T>> columns) {
    record Column<T>(String name, float width, Function<T, String> text) {}

    static final Print<AccessRow> RECORD = new Print<>(
            "access.heading",
            List.of(
                    new Column<>(
                            "user",
                            3,
                            row -> row.who().name() + "\n" + row.who().detail()),
                    new Column<>("right", 2.2f, row -> Messages.label(row.why().right())),
                    new Column<>("why", 7, row -> reasons(row.why())),
                    new Column<>("since", 2, row -> time(row.since()))));

    static final Print<AccessRow> PARTY = new Print<>(
            "report.heading",
            List.of(
                    new Column<>("recordShown", 4.5f, row -> record(row.record())),
                    new Column<>("unit", 2.4f, row -> row.record().unit().name()),
                    new Column<>("right", 2.2f, row -> Messages.label(row.why().right())),
                    new Column<>("why", 5.5f, row -> reasons(row.why())),
                    new Column<>("since", 2, row -> time(row.since()))));

    static final Print<CampaignItemView> CAMPAIGN = new Print<>(
            "campaign.evidence",
            List.of(
                    new Column<>("recordShown", 3.2f, item -> record(item.record())),
                    new Column<>("sharedWith", 2.4f, item -> item.party().name() + "\n" + Messages.label(item.right())),
                    new Column<>(
                            "sharedBy",
                            2.4f,
                            item -> item.sharedBy().name() + "\n" + Messages.label(item.channel()) + "\n"
                                    + time(item.sharedAt())),
                    new Column<>(
                            "lastUsed",
                            1.9f,
                            item -> item.lastUsed() == null ? Messages.text("never") : time(item.lastUsed())),
                    new Column<>(
                            "decision",
                            2.2f,
                            item -> Messages.label(item.verdict())
                                    + (item.decidedBy() == null
                                            ? ""
                                            : "\n" + item.decidedBy().name() + "\n" + time(item.decidedAt()))),
                    new Column<>(
                            "comment",
                            4,
                            item -> Stream.concat(Stream.of(item.comment()), item.remaining().stream())
                                    .collect(Collectors.joining("\n"))
                                    .strip())));

    float[] widths() {
        float[] widths = new float[columns.size()];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = columns.get(i).width();
        }
        return widths;
    }

    private static String record(RecordLabel record) {
        return record.id() + "  " + Objects.toString(record.title(), Messages.text("title.hidden"));
    }

    private static String reasons(Explanation why) {
        return why.grants().isEmpty()
                ? Messages.text("report.onlyGate")
                : Stream.concat(
                                why.gates().stream().map(Explanation.Blocked::text),
                                why.grants().stream().map(Explanation.Granted::text))
                        .collect(Collectors.joining("\n"));
    }

    private static String time(@Nullable Instant moment) {
        return moment == null ? "" : Messages.time(moment);
    }
}
