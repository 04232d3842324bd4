package org.kartotek.api.review;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.PdfLayout;
import org.kartotek.api.route.PdfLayout.PdfColumn;
import org.kartotek.common.Messages;
import org.kartotek.organisation.NamedParty;
import org.kartotek.review.AccessRow;
import org.kartotek.review.Explanation;
import org.kartotek.review.RecordLabel;
import org.kartotek.review.campaigns.CampaignItemView;
import org.kartotek.review.periods.PeriodRow;
import org.kartotek.review.periods.RightPeriod;

/** The reports that can be exported as a PDF. */
final class PdfLayouts {
    static final PdfLayout<AccessRow> RECORD_ACCESS = new PdfLayout<>(
            "access.heading",
            List.of(
                    new PdfColumn<>(
                            "user",
                            3,
                            row -> row.who().name() + "\n" + row.who().detail()),
                    new PdfColumn<>(
                            "right", 2.2f, row -> Messages.label(row.why().right())),
                    new PdfColumn<>("why", 7, row -> reasons(row.why())),
                    new PdfColumn<>("since", 2, row -> time(row.since()))));

    static final PdfLayout<AccessRow> PARTY_ACCESS = new PdfLayout<>(
            "report.heading",
            List.of(
                    new PdfColumn<>("recordShown", 4.5f, row -> record(row.record())),
                    new PdfColumn<>("unit", 2.4f, row -> row.record().unit().name()),
                    new PdfColumn<>(
                            "right", 2.2f, row -> Messages.label(row.why().right())),
                    new PdfColumn<>("why", 5.5f, row -> reasons(row.why())),
                    new PdfColumn<>("since", 2, row -> time(row.since()))));

    static final PdfLayout<CampaignItemView> CAMPAIGN_EVIDENCE = new PdfLayout<>(
            "campaign.evidence",
            List.of(
                    new PdfColumn<>("recordShown", 3.2f, item -> record(item.record())),
                    new PdfColumn<>("sharedWith", 2.4f, PdfLayouts::sharedWith),
                    new PdfColumn<>("sharedBy", 2.4f, PdfLayouts::sharedBy),
                    new PdfColumn<>("lastUsed", 1.9f, PdfLayouts::lastUsed),
                    new PdfColumn<>("decision", 2.2f, PdfLayouts::decision),
                    new PdfColumn<>("comment", 4, PdfLayouts::comment)));

    static final PdfLayout<PeriodRow> RECORD_PERIOD = periodLayout("user", PdfLayouts::user, row -> grants(row.why()));

    static final PdfLayout<PeriodRow> CASE_PERIOD = periodLayout(
            "user",
            PdfLayouts::user,
            row -> Messages.text("period.records", row.records()) + "\n"
                    + row.reasons().stream().map(Messages::label).collect(Collectors.joining(", ")));

    static final PdfLayout<PeriodRow> USER_PERIOD =
            periodLayout("recordShown", row -> record(Objects.requireNonNull(row.record())), row -> grants(row.why()));

    private PdfLayouts() {}

    private static PdfLayout<PeriodRow> periodLayout(
            String subject, Function<PeriodRow, String> name, Function<PeriodRow, String> why) {
        return new PdfLayout<>(
                "period.heading",
                List.of(
                        new PdfColumn<>(subject, 3.2f, name),
                        new PdfColumn<>(
                                "highestRight",
                                2,
                                row -> Messages.label(row.why().right())),
                        new PdfColumn<>(
                                "periods",
                                6.8f,
                                row -> row.periods().stream()
                                        .map(RightPeriod::text)
                                        .collect(Collectors.joining("\n"))),
                        new PdfColumn<>("why", 4.4f, why),
                        new PdfColumn<>("opened", 1.3f, row -> Long.toString(row.opened())),
                        new PdfColumn<>("downloaded", 1.7f, row -> Long.toString(row.downloaded()))));
    }

    private static String user(PeriodRow row) {
        return row.who().name() + "\n" + row.who().party().key();
    }

    private static String grants(Explanation why) {
        return why.grants().isEmpty() ? "" : reasons(why);
    }

    private static String record(RecordLabel record) {
        return record.id() + "  " + Objects.toString(record.title(), Messages.text("title.hidden"));
    }

    private static String reasons(Explanation why) {
        if (why.grants().isEmpty()) {
            return Messages.text("report.passesRestrictionOnly");
        }
        return Stream.concat(
                        why.gates().stream().map(Explanation.Blocked::text),
                        why.grants().stream().map(Explanation.Granted::text))
                .collect(Collectors.joining("\n"));
    }

    private static String sharedBy(CampaignItemView item) {
        return String.join("\n", item.sharedBy().name(), Messages.label(item.channel()), time(item.sharedAt()));
    }

    private static String lastUsed(CampaignItemView item) {
        return item.lastUsed() == null ? Messages.text("never") : time(item.lastUsed());
    }

    private static String decision(CampaignItemView item) {
        String verdict = Messages.label(item.verdict());
        NamedParty decidedBy = item.decidedBy();
        return decidedBy == null ? verdict : String.join("\n", verdict, decidedBy.name(), time(item.decidedAt()));
    }

    private static String comment(CampaignItemView item) {
        return (item.comment() + "\n" + String.join("\n", item.remaining())).strip();
    }

    private static String time(@Nullable Instant moment) {
        return moment == null ? "" : Messages.time(moment);
    }

    private static String sharedWith(CampaignItemView item) {
        Instant until = item.until();
        String share = item.party().name() + "\n" + Messages.label(item.right());
        return until == null ? share : share + "\n" + Messages.text("share.until", Messages.end(until));
    }
}
