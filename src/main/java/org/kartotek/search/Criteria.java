package org.kartotek.search;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.kartotek.access.Level;
import org.kartotek.access.Person;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.QueryStrings;
import org.kartotek.records.model.Status;

/** What a list is narrowed to and sorted by. The names are those of the routes and of the pages' addresses. */
public record Criteria(Map<String, String> values) {
    public static final List<String> FOR_RECORDS = List.of(
            "q",
            "case",
            "level",
            "unit",
            "responsible",
            "status",
            "dateFrom",
            "dateTo",
            "deadlineFrom",
            "deadlineTo",
            "mine",
            "sharedWithMe",
            "sort");
    public static final List<String> FOR_CASES =
            List.of("q", "number", "unit", "responsible", "status", "dateFrom", "dateTo", "mine", "sort");

    /** For pickers: each word that is typed may be the beginning of one. */
    public static final String BEGINNINGS = "beginnings";

    public Criteria {
        values = Map.copyOf(values);
    }

    /** From the query of a list of records. */
    public static Criteria parse(String query) {
        return parse(query, FOR_RECORDS);
    }

    static Criteria parse(String query, List<String> names) {
        return new Criteria(QueryStrings.read(query, names).values());
    }

    SortOrder order() {
        return SortOrder.of(values.get("sort"));
    }

    Optional<String> text(String name) {
        return Optional.ofNullable(values.get(name));
    }

    boolean flag(String name) {
        return Input.flag(name, values.get(name));
    }

    Optional<Level> level() {
        return text("level").map(value -> Input.choice("level", value, Level.class));
    }

    /** Refuses a bad value, without looking anything up. */
    void check() {
        order();
        level();
        List.of("mine", "sharedWithMe").forEach(this::flag);
        text("q").ifPresent(WordAnalysis::all);
        ofContent();
    }

    /** The conditions on a record that the word index holds, apart from the words. */
    Optional<Query> ofContent() {
        return all(new TreeMap<>(values)
                .entrySet().stream().flatMap(value -> ofContent(value.getKey(), value.getValue()).stream()));
    }

    Optional<Query> ofCases(Person person) {
        return all(Stream.of(
                        ofContent(),
                        text("q").map(WordAnalysis::all),
                        text("number").map(number -> IndexFields.is(IndexFields.NUMBER, TextFolding.name(number))),
                        text("unit").map(unit -> IndexFields.is(IndexFields.UNIT, unit)),
                        text("responsible").map(party -> IndexFields.is(IndexFields.RESPONSIBLE, party)),
                        Optional.of(IndexFields.is(
                                        IndexFields.RESPONSIBLE, person.party().toString()))
                                .filter(mine -> flag("mine")))
                .flatMap(Optional::stream));
    }

    private static Optional<Query> all(Stream<Query> conditions) {
        BooleanQuery.Builder query = new BooleanQuery.Builder();
        conditions.forEach(condition -> query.add(condition, BooleanClause.Occur.FILTER));
        return Optional.of(query.build())
                .filter(all -> !all.clauses().isEmpty())
                .map(Query.class::cast);
    }

    private static Optional<Query> ofContent(String name, String value) {
        return Optional.ofNullable(
                switch (name) {
                    case BEGINNINGS -> WordAnalysis.beginnings(value);
                    case "status" ->
                        IndexFields.is(
                                IndexFields.STATUS,
                                Input.choice(name, value, Status.class).key());
                    case "dateFrom" -> LongPoint.newRangeQuery(IndexFields.DATE, day(name, value), Long.MAX_VALUE);
                    case "dateTo" -> LongPoint.newRangeQuery(IndexFields.DATE, Long.MIN_VALUE, day(name, value));
                    case "deadlineFrom" ->
                        LongPoint.newRangeQuery(IndexFields.DEADLINE, day(name, value), Long.MAX_VALUE);
                    case "deadlineTo" ->
                        LongPoint.newRangeQuery(IndexFields.DEADLINE, Long.MIN_VALUE, day(name, value));
                    default -> null;
                });
    }

    private static long day(String name, String value) {
        return Objects.requireNonNull(Input.date(name, value)).toEpochDay();
    }
}
