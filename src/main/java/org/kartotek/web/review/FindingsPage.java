package org.kartotek.web.review;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.common.Caller;
import org.kartotek.common.Messages;
import org.kartotek.common.Progress;
import org.kartotek.common.input.Parameters;
import org.kartotek.organisation.NamedParty;
import org.kartotek.review.RecordLabel;
import org.kartotek.review.findings.Finding;
import org.kartotek.review.findings.FindingKind;
import org.kartotek.review.findings.FindingService;
import org.kartotek.review.findings.MisuseRules;
import org.kartotek.web.frame.Frame;
import org.kartotek.web.list.FilterForm;

@Named
@ViewScoped
public class FindingsPage extends AuthorityReportPage {
    private static final int UNITS_SHOWN = 8;
    private static final Map<String, Integer> THRESHOLDS = Map.of(
            "unusedDays",
            FindingService.UNUSED_DAYS,
            "manyReaders",
            FindingService.MANY_READERS,
            "misuseDays",
            MisuseRules.DEFAULT.days(),
            "manyOpened",
            MisuseRules.DEFAULT.manyOpened(),
            "timesUsual",
            MisuseRules.DEFAULT.timesUsual(),
            "manyDownloads",
            MisuseRules.DEFAULT.manyDownloads(),
            "moveDays",
            MisuseRules.DEFAULT.moveDays());

    /** One bar of a chart, with its length as a share of the longest. */
    public record Bar(String key, String label, long count, long percent) {}

    @Inject
    private FindingService findings;

    @Inject
    private Frame frame;

    private List<Bar> kinds = List.of();
    private List<Bar> units = List.of();
    private FindingKind shown = FindingKind.UNREACHABLE_RECORD;
    private List<Finding> rows = List.of();

    @Override
    protected FilterForm readAddress() {
        FilterForm filter = new FilterForm(
                "/review/findings",
                Stream.concat(
                                Stream.of("authority"),
                                THRESHOLDS.keySet().stream().sorted())
                        .toList(),
                "kind");
        THRESHOLDS.forEach((name, usual) -> filter.getForm().getValues().putIfAbsent(name, usual.toString()));
        return filter;
    }

    @Override
    protected void produceFor(Caller viewer, Parameters parameters, Progress progress) {
        FindingService.Dashboard dashboard = findings.dashboard(viewer, parameters, progress);
        kinds = bars(
                dashboard.counts().entrySet().stream()
                        .filter(count ->
                                dashboard.isForAuthority() || count.getKey().isForHeads())
                        .toList(),
                FindingKind::key,
                Messages::label);
        units = bars(
                dashboard.recordsByUnit().entrySet().stream()
                        .sorted(Map.Entry.<NamedParty, Long>comparingByValue().reversed())
                        .limit(UNITS_SHOWN)
                        .toList(),
                unit -> unit.party().key(),
                NamedParty::name);
        shown = parameters
                .choice("kind", List.of(FindingKind.values()))
                .or(() -> dashboard.counts().entrySet().stream()
                        .filter(count -> count.getValue() > 0)
                        .map(Map.Entry::getKey)
                        .findFirst())
                .orElse(shown);
        rows = page(Objects.requireNonNull(dashboard.findings().get(shown)));
    }

    public boolean offersRemedy(Finding finding) {
        RecordLabel record = finding.record();
        return finding.remedy().isOpenTo(frame.getUser(), record == null ? frame.isReviewer() : record.inReach());
    }

    public String remedyAddress(Finding finding) {
        String record =
                finding.record() == null ? "" : Long.toString(finding.record().id());
        Optional<Party> party = Optional.ofNullable(finding.party()).map(NamedParty::party);
        return switch (finding.remedy()) {
            case RECOVER_RECORD -> "/admin/recover?record=" + record;
            case RECOVER_CASE -> "/admin/recover?case=" + finding.caseId();
            case EDIT_MEMBERS ->
                "/admin/set?kind=" + party.orElseThrow().kind().key() + "&key="
                        + party.orElseThrow().key();
            case HAND_OVER -> "/settings/handover?user=" + party.orElseThrow().key();
            case REALLOCATE -> "/records/edit?id=" + record;
            case REVIEW_SHARES -> "/review/start?record=" + record;
            case SEE_ACCESS -> "/records/access?id=" + record;
            case SEE_TRAIL ->
                "/review/audit?actor=" + party.orElseThrow()
                        + (finding.day() == null ? "" : "&from=" + finding.day() + "&to=" + finding.day());
        };
    }

    public List<Bar> getKinds() {
        return kinds;
    }

    public List<Bar> getUnits() {
        return units;
    }

    public FindingKind getShown() {
        return shown;
    }

    public List<Finding> getRows() {
        return rows;
    }

    private static <T> List<Bar> bars(
            List<Map.Entry<T, Long>> counts, Function<T, String> key, Function<T, String> label) {
        long longest = counts.stream().mapToLong(Map.Entry::getValue).reduce(1, Math::max);
        return counts.stream()
                .map(count -> new Bar(
                        key.apply(count.getKey()),
                        label.apply(count.getKey()),
                        count.getValue(),
                        Math.ceilDiv(100 * count.getValue(), longest)))
                .toList();
    }
}
