package org.kartotek.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.kartotek.access.Level;
import org.kartotek.access.Person;
import org.kartotek.common.Edit;
import org.kartotek.common.Folding;
import org.kartotek.common.Input;
import org.kartotek.common.Parameters;
import org.kartotek.common.Queries;
import org.kartotek.records.Status;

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
        Edit edit = Queries.read(query);
        edit.allowOnly(FOR_RECORDS);
        return new Criteria(Parameters.of(FOR_RECORDS, edit::text).values());
    }

    /** The same without one condition. */
    public Criteria without(String name) {
        Map<String, String> rest = new HashMap<>(values);
        rest.remove(name);
        return new Criteria(rest);
    }

    Order order() {
        return Order.of(values.get("sort"));
    }

    Query narrow(Query allowed, Person person) {
        BooleanQuery.Builder query = new BooleanQuery.Builder().add(allowed, BooleanClause.Occur.FILTER);
        new TreeMap<>(values)
                .forEach((name, value) ->
                        clause(name, value, person).ifPresent(clause -> query.add(clause, BooleanClause.Occur.FILTER)));
        return query.build();
    }

    private static Optional<Query> clause(String name, String value, Person person) {
        return Optional.ofNullable(
                switch (name) {
                    case "q" -> Words.all(value);
                    case BEGINNINGS -> Words.beginnings(value);
                    case "case" -> Fields.is(Fields.ON_CASE, value);
                    case "number" -> Fields.is(Fields.NUMBER, Folding.name(value));
                    case "level" ->
                        Fields.is(
                                Fields.LEVEL,
                                Input.choice(name, value, Level.class).key());
                    case "status" ->
                        Fields.is(
                                Fields.STATUS,
                                Input.choice(name, value, Status.class).key());
                    case "unit" -> Fields.is(Fields.UNIT, value);
                    case "responsible" -> Fields.is(Fields.RESPONSIBLE, value);
                    case "dateFrom" -> LongPoint.newRangeQuery(Fields.DATE, day(name, value), Long.MAX_VALUE);
                    case "dateTo" -> LongPoint.newRangeQuery(Fields.DATE, Long.MIN_VALUE, day(name, value));
                    case "deadlineFrom" -> LongPoint.newRangeQuery(Fields.DEADLINE, day(name, value), Long.MAX_VALUE);
                    case "deadlineTo" -> LongPoint.newRangeQuery(Fields.DEADLINE, Long.MIN_VALUE, day(name, value));
                    case "mine" ->
                        Input.flag(name, value)
                                ? Fields.is(Fields.RESPONSIBLE, person.party().toString())
                                : null;
                    case "sharedWithMe" ->
                        Input.flag(name, value) ? AccessFilter.anyOf(Fields.SHARED_WITH, person) : null;
                    default -> null;
                });
    }

    private static long day(String name, String value) {
        return Objects.requireNonNull(Input.date(name, value)).toEpochDay();
    }
}
