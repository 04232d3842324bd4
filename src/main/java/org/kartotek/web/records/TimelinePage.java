package org.kartotek.web.records;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.kartotek.access.Right;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.input.Parameters;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.model.RecordId;
import org.kartotek.review.RecordReports;
import org.kartotek.review.Report;
import org.kartotek.web.list.FilterForm;
import org.kartotek.web.list.ReportPage;

/** A record's gains and losses of access, gathered under the change that brought them. */
@Named
@ViewScoped
public class TimelinePage extends ReportPage {
    private static final int NAMED = 12;

    public record Group(Right before, Right after, List<NamedParty> named, long others) {
        public boolean gains() {
            return after.atLeast(before);
        }
    }

    public record Step(RecordReports.Event cause, List<Group> groups) {}

    @Inject
    private RecordReports reports;

    private String scope = "";
    private List<Step> steps = List.of();

    @Override
    protected FilterForm readAddress() {
        return new FilterForm("/records/timeline", List.of(), "id");
    }

    @Override
    protected void produce(Caller viewer, Parameters parameters, Progress progress) {
        Report<RecordReports.Event> report =
                reports.timeline(viewer, new RecordId(parameters.text("id").orElse("")));
        scope = report.scope();
        steps = getListing()
                .show(report
                        .rows()
                        .batches()
                        .flatMap(List::stream)
                        .collect(Collectors.groupingBy(
                                RecordReports.Event::change, LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(TimelinePage::step)
                        .toList());
    }

    public String getScope() {
        return scope;
    }

    public List<Step> getSteps() {
        return steps;
    }

    private static Step step(List<RecordReports.Event> events) {
        return new Step(
                events.getFirst(),
                events.stream()
                        .collect(Collectors.groupingBy(
                                event -> List.of(event.before(), event.after()),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .values()
                        .stream()
                        .map(alike -> new Group(
                                alike.getFirst().before(),
                                alike.getFirst().after(),
                                alike.stream()
                                        .limit(NAMED)
                                        .map(RecordReports.Event::user)
                                        .toList(),
                                Math.max(0, alike.size() - NAMED)))
                        .toList());
    }
}
