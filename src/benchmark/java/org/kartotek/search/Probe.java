package org.kartotek.search;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.common.Caller;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;
import org.kartotek.records.RecordSummary;
import org.kartotek.review.ReportReader;
import org.kartotek.store.Sql;

/** Added to the benchmark's copy of the war. It times a list inside the server, without HTTP, and with or without the access filter. */
@Path("probe/{way}/{user}/{word:.*}")
@RequestScoped
public class Probe {
    @Inject
    private ReportReader reportReader;

    @Inject
    private RecordFinder finder;

    @Inject
    private AccessIndex accessIndex;

    @Inject
    private SearchService search;

    @Inject
    private Sql sql;

    /** Answers with nanoseconds, total and ids. The way is "service", "filtered" or "unfiltered". The query string may have more criteria. */
    @GET
    @QueryParameters({"match", "sort"})
    public String list(
            @PathParam("user") String user,
            @PathParam("word") String word,
            @PathParam("way") String way,
            @Context UriInfo address) {
        Caller caller = new Caller(user);
        Map<String, String> values = new HashMap<>(word.isEmpty() ? Map.of() : Map.of("q", word));
        address.getQueryParameters().forEach((name, given) -> values.put(name, given.getFirst()));
        Criteria criteria = new Criteria(values);
        Paging first = Paging.first(Paging.DEFAULT_LIMIT);
        long start = System.nanoTime();
        Page<Long> page = way.equals("service")
                ? search.records(caller, criteria, first)
                        .mapItems(records ->
                                records.stream().map(RecordSummary::id).toList())
                : reportReader.read(
                        caller,
                        viewer -> titles(finder.page(
                                viewer,
                                way.equals("filtered")
                                        ? finder.findReadable(viewer, criteria)
                                        : finder.narrow(
                                                viewer,
                                                criteria,
                                                accessIndex
                                                        .now()
                                                        .ofAuthority(
                                                                viewer.user().authority())),
                                criteria,
                                first)));
        return Stream.concat(Stream.of(System.nanoTime() - start, page.total()), page.items().stream())
                .map(String::valueOf)
                .collect(Collectors.joining(" "));
    }

    /** Fetches only the titles, as the peers do for a page. */
    private Page<Long> titles(Page<Long> page) {
        if (!page.items().isEmpty()) {
            sql.forEachRow(
                    "SELECT title FROM record --DERBY-PROPERTIES constraint=record_id\n WHERE id IN (?"
                            + ",?".repeat(page.items().size() - 1) + ")",
                    page.items(),
                    row -> row.getString(1));
        }
        return page;
    }
}
