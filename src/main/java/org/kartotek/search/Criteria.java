package org.kartotek.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Level;
import org.kartotek.access.Person;
import org.kartotek.common.Folding;
import org.kartotek.common.Input;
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

    /** Blank values narrow nothing. */
    public static Criteria of(List<String> names, Function<String, @Nullable String> parameters) {
        Map<String, String> values = new HashMap<>();
        for (String name : names) {
            String value = Input.blankToNull(parameters.apply(name));
            if (value != null) {
                values.put(name, value);
            }
        }
        return new Criteria(values);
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
                    case "case" -> term(Fields.ON_CASE, value);
                    case "number" -> term(Fields.NUMBER, Folding.name(value));
                    case "level" ->
                        term(
                                Fields.LEVEL,
                                Input.choice(name, value, Level.class).key());
                    case "status" ->
                        term(
                                Fields.STATUS,
                                Input.choice(name, value, Status.class).key());
                    case "unit" -> term(Fields.UNIT, value);
                    case "responsible" -> term(Fields.RESPONSIBLE, value);
                    case "dateFrom" -> LongPoint.newRangeQuery(Fields.DATE, day(name, value), Long.MAX_VALUE);
                    case "dateTo" -> LongPoint.newRangeQuery(Fields.DATE, Long.MIN_VALUE, day(name, value));
                    case "deadlineFrom" -> LongPoint.newRangeQuery(Fields.DEADLINE, day(name, value), Long.MAX_VALUE);
                    case "deadlineTo" -> LongPoint.newRangeQuery(Fields.DEADLINE, Long.MIN_VALUE, day(name, value));
                    case "mine" ->
                        Input.flag(name, value)
                                ? term(Fields.RESPONSIBLE, person.party().toString())
                                : null;
                    case "sharedWithMe" ->
                        Input.flag(name, value) ? AccessFilter.anyOf(Fields.SHARED_WITH, person) : null;
                    default -> null;
                });
    }

    private static Query term(String field, String value) {
        return new TermQuery(new Term(field, value));
    }

    private static long day(String name, String value) {
        return Objects.requireNonNull(Input.date(name, value)).toEpochDay();
    }
}
