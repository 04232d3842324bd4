package org.kartotek.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.util.BytesRef;
import org.kartotek.access.Level;
import org.kartotek.access.Person;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.QueryStrings;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.model.RecordType;
import org.kartotek.records.model.Status;
import org.kartotek.search.lucene.IndexFields;
import org.kartotek.search.lucene.WordAnalysis;
import org.kartotek.search.words.Match;
import org.kartotek.search.words.SearchQuery;

/**
 * The filters and the order of a list, by the parameter names of the routes and pages. {@link RecordFinder} applies
 * them.
 */
public record Criteria(Map<String, String> values) {
    public static final List<String> FOR_RECORDS = List.of(
            "q",
            "match",
            "case",
            "type",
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
            "contact",
            "sort");
    public static final List<String> FOR_CASES = List.of(
            "q",
            "match",
            "number",
            "unit",
            "responsible",
            "status",
            "dateFrom",
            "dateTo",
            "deadlineFrom",
            "deadlineTo",
            "mine",
            "contact",
            "sort");

    /** A filter for pickers: each typed word must be the beginning of a word in the number or the title. */
    public static final String BEGINNINGS = "beginnings";

    public Criteria {
        values = Map.copyOf(values);
    }

    /** Reads the query string of a list of records. */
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

    /** Without it, a search is as narrow as programs written for the first release expect. */
    Optional<Match> match() {
        return text("match").map(value -> Input.choice("match", value, Match.class));
    }

    Optional<SearchQuery> words() {
        Optional<Match> match = match();
        return text("q").map(words -> SearchQuery.parse(words, match));
    }

    Optional<Level> level() {
        return text("level").map(value -> Input.choice("level", value, Level.class));
    }

    /** Refuses a bad value, without looking anything up. */
    public void validate() {
        order();
        level();
        List.of("mine", "sharedWithMe").forEach(this::flag);
        words();
        fieldConditions(true);
    }

    /** The conditions on a record's type, dates, contact and typed beginnings. */
    Optional<Query> recordQuery() {
        return allOf(fieldConditions(false));
    }

    Optional<Status> status() {
        return text("status").map(value -> Input.choice("status", value, Status.class));
    }

    /** The conditions on a list of cases, apart from its words. */
    Optional<Query> caseQuery(Person person) {
        List<Query> conditions = fieldConditions(true);
        text("number")
                .ifPresent(number ->
                        conditions.add(IndexFields.termQuery(IndexFields.NUMBER, TextFolding.comparableName(number))));
        text("unit").ifPresent(unit -> conditions.add(IndexFields.termQuery(IndexFields.UNIT, unit)));
        text("responsible").ifPresent(party -> conditions.add(IndexFields.termQuery(IndexFields.RESPONSIBLE, party)));
        if (flag("mine")) {
            conditions.add(IndexFields.termQuery(
                    IndexFields.RESPONSIBLE, person.party().toString()));
        }
        return allOf(conditions);
    }

    private List<Query> fieldConditions(boolean withStatus) {
        List<Query> conditions = new ArrayList<>();
        // Sorted, so that the same bad value is refused first each time.
        new TreeMap<>(values).forEach((name, value) -> {
            Query condition = switch (name) {
                case BEGINNINGS -> WordAnalysis.beginningsQuery(value);
                case "contact" ->
                    new TermInSetQuery(
                            IndexFields.CONTACT,
                            Correspondent.keysMeantBy(value).stream()
                                    .map(BytesRef::new)
                                    .toList());
                case "status" -> {
                    Status status = Input.choice(name, value, Status.class);
                    yield withStatus ? IndexFields.termQuery(IndexFields.STATUS, status.key()) : null;
                }
                case "type" ->
                    IndexFields.termQuery(
                            IndexFields.TYPE,
                            Input.choice(name, value, RecordType.class).key());
                case "dateFrom" -> LongPoint.newRangeQuery(IndexFields.DATE, day(name, value), Long.MAX_VALUE);
                case "dateTo" -> LongPoint.newRangeQuery(IndexFields.DATE, Long.MIN_VALUE, day(name, value));
                case "deadlineFrom" -> LongPoint.newRangeQuery(IndexFields.DEADLINE, day(name, value), Long.MAX_VALUE);
                case "deadlineTo" -> LongPoint.newRangeQuery(IndexFields.DEADLINE, Long.MIN_VALUE, day(name, value));
                default -> null;
            };
            if (condition != null) {
                conditions.add(condition);
            }
        });
        return conditions;
    }

    private static Optional<Query> allOf(List<Query> conditions) {
        if (conditions.isEmpty()) {
            return Optional.empty();
        }
        BooleanQuery.Builder query = new BooleanQuery.Builder();
        conditions.forEach(condition -> query.add(condition, BooleanClause.Occur.FILTER));
        return Optional.of(query.build());
    }

    private static long day(String name, String value) {
        return Objects.requireNonNull(Input.date(name, value)).toEpochDay();
    }
}
