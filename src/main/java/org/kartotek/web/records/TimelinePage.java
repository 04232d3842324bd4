package org.kartotek.web.records;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    private static final int MAX_NAMED = 12;

    /** The users who went from one right to another. The first few are named, and the others counted. */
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
        Stream<RecordReports.Event> events = report.rows().batches().flatMap(List::stream);
        List<Step> all = groupBy(events, RecordReports.Event::change)
                .map(TimelinePage::step)
                .toList();
        steps = getListing().show(all);
    }

    public String getScope() {
        return scope;
    }

    public List<Step> getSteps() {
        return steps;
    }

    private static Step step(List<RecordReports.Event> events) {
        List<Group> groups = groupBy(events.stream(), event -> List.of(event.before(), event.after()))
                .map(TimelinePage::group)
                .toList();
        return new Step(events.getFirst(), groups);
    }

    private static Group group(List<RecordReports.Event> events) {
        List<NamedParty> named =
                events.stream().limit(MAX_NAMED).map(RecordReports.Event::user).toList();
        RecordReports.Event first = events.getFirst();
        return new Group(first.before(), first.after(), named, events.size() - named.size());
    }

    /** The groups come in the order of their first items. */
    private static <T> Stream<List<T>> groupBy(Stream<T> items, Function<T, Object> key) {
        return items.collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList())).values().stream();
    }
}
