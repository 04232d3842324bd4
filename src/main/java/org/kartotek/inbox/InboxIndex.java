package org.kartotek.inbox;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.lucene.util.IORunnable;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Channel;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.Reason;
import org.kartotek.access.ShareRules;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.accessindex.AccessSnapshot;
import org.kartotek.accessindex.SavedSpans;
import org.kartotek.accessindex.SpanIndex;
import org.kartotek.accessindex.SpanStore;
import org.kartotek.accessindex.Spans;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.LogHead;
import org.kartotek.records.model.DatedGrant;
import org.kartotek.records.model.RecordEvent;
import org.kartotek.store.Sql;

/** Inbox items by party, so that counting them on every page reads nothing from the database. */
@ApplicationScoped
public class InboxIndex extends SpanIndex {
    /** A request that nobody has answered, declined or closed. */
    record Request(long recordId, long shareId, @Nullable LocalDate deadline) {}

    /** Chooses items by their record's id and their own. */
    @FunctionalInterface
    interface Wanted {
        boolean test(int record, int item);
    }

    /** The kinds of span list. The first three have a list for each party, whose ids are records'. */
    private enum Kind {
        /** With {@link #ITEM_ID}, {@link #SHARE_ID} and {@link #ACTOR}, which the next two have as well. */
        ITEM,
        /** Also with {@link #SHARER} and {@link #CHAT_PARTY}. */
        CHAT_REPLY,
        /** Also with {@link #DEADLINE}. */
        REQUEST,
        /** A single list, of the ids of the requests that have been answered, declined or closed. */
        SETTLED,
        /** As {@link #REQUEST}, but in a list for whoever made it, and with no actor. */
        OWN_REQUEST
    }

    // Columns for Spans.Cursor.value.
    private static final int ITEM_ID = 0;
    private static final int SHARE_ID = 1;
    private static final int ACTOR = 2;
    private static final int SHARER = 3;
    private static final int CHAT_PARTY = 4;
    private static final int DEADLINE = 3;

    private static final int NO_DEADLINE = Integer.MAX_VALUE;
    private static final int NO_ACTOR = -1;
    private static final int ITEMS_AT_A_TIME = 2_000;
    private static final Set<RecordEvent.Kind> SETTLING =
            EnumSet.of(RecordEvent.Kind.ANSWERED, RecordEvent.Kind.DECLINED, RecordEvent.Kind.CLOSED);
    private static final String ITEMS = """
            SELECT i.id, i.party, i.kind, i.record_id, i.grant_id, i.actor, g.reason, g.made_by, g.party, g.deadline
            FROM inbox_item i --DERBY-PROPERTIES constraint=inbox_item_id
            LEFT JOIN record_grant g --DERBY-PROPERTIES constraint=record_grant_id, joinStrategy=NESTEDLOOP
            ON g.id = i.grant_id WHERE i.id > ? AND i.id <= ?""";

    @Inject
    private Sql sql;

    @Inject
    private ChangeLog log;

    @Inject
    private AccessIndex accessIndex;

    /** The ids of up to {@code most} of the wanted items that the person may see. */
    int[] items(Person person, Wanted wanted, int most) {
        SpanStore store = caughtUpStore();
        IntStream.Builder items = IntStream.builder();
        int[] found = {0};
        visitVisibleRows(person, List.of(Kind.ITEM, Kind.CHAT_REPLY), wanted, (kind, row) -> {
            if (kind == Kind.ITEM || seesChat(person, store, row)) {
                items.add(row.value(ITEM_ID));
                found[0]++;
            }
            return found[0] < most;
        });
        return items.build().toArray();
    }

    /** Those that are made to the person, or to someone whose deputy they are. */
    List<Request> requestsTo(Person person) {
        return requests(person, Kind.REQUEST);
    }

    /** Those that the person has made, or someone whose deputy they are. */
    List<Request> requestsBy(Person person) {
        return requests(person, Kind.OWN_REQUEST);
    }

    private List<Request> requests(Person person, Kind wanted) {
        BitSet settled = caughtUpStore().get(Kind.SETTLED, 0).ids(sequence());
        List<Request> requests = new ArrayList<>();
        visitVisibleRows(person, List.of(wanted), (record, item) -> true, (kind, row) -> {
            if (!settled.get(row.value(SHARE_ID))) {
                int day = row.value(DEADLINE);
                requests.add(new Request(
                        row.id(), row.value(SHARE_ID), day == NO_DEADLINE ? null : LocalDate.ofEpochDay(day)));
            }
            return true;
        });
        return requests;
    }

    @Override
    public String name() {
        return "inbox";
    }

    /** A long job adds its items with the entries that it logs afterwards. */
    @Override
    protected long needed(LogHead head) {
        return head.sequence();
    }

    @Override
    protected List<IORunnable> steps(SavedSpans content, SpanStore.Update update, long upTo) {
        // An item does not say which change made it, so it counts from the first that may have.
        long began = content.position().sequence() + 1;
        long last = log.lastNumber(InboxItem.SERIES);
        List<IORunnable> steps = new ArrayList<>();
        for (long from = update.mark(); from < last; from += ITEMS_AT_A_TIME) {
            List<Long> range = List.of(from, Math.min(last, from + ITEMS_AT_A_TIME));
            steps.add(() -> sql.forEachRow(ITEMS, range, row -> put(update, began, row)));
        }
        update.setMark(Math.toIntExact(last));
        return steps;
    }

    /**
     * Visits the rows for the person, and for those whose deputy they are. It leaves out their own actions, records
     * that they cannot read, and withdrawn shares. It stops when the visitor returns false.
     */
    private void visitVisibleRows(
            Person person, List<Kind> kinds, Wanted wanted, BiPredicate<Kind, Spans.Cursor> visitor) {
        SpanStore store = caughtUpStore();
        AccessSnapshot records = accessIndex.now();
        BitSet readable = null;
        IntPredicate withdrawn = records.withdrawnShares();
        int self = store.number(person.username());
        int sequence = sequence();
        List<Party> parties = new ArrayList<>(person.parties());
        person.principals().forEach(principal -> parties.add(principal.party()));
        for (Party party : parties) {
            for (Kind kind : kinds) {
                for (Spans.Cursor row = store.list(kind, party).at(sequence); row.next(); ) {
                    if (!wanted.test(row.id(), row.value(ITEM_ID))
                            || row.value(ACTOR) == self
                            || withdrawn.test(row.value(SHARE_ID))) {
                        continue;
                    }
                    // Often no row gets this far.
                    if (readable == null) {
                        readable = records.readable(person);
                    }
                    if (readable.get(row.id()) && !visitor.test(kind, row)) {
                        return;
                    }
                }
            }
        }
    }

    private static boolean seesChat(Person person, SpanStore store, Spans.Cursor row) {
        String sharer = store.name(row.value(SHARER));
        Party party = Party.of(store.name(row.value(CHAT_PARTY)));
        return ShareRules.seesMessage(person, Channel.CHAT, sharer, party, false);
    }

    private int sequence() {
        return Math.toIntExact(log.head().sequence());
    }

    private static void put(SpanStore.Update update, long sequence, ResultSet row) throws SQLException {
        int item = row.getInt(1);
        int party = update.number(row.getString(2));
        RecordEvent.Kind event = RecordEvent.Kind.valueOf(row.getString(3));
        long record = row.getLong(4);
        int share = row.getInt(5);
        int actor = update.number(row.getString(6));
        if (event != RecordEvent.Kind.SHARED && Reason.CHAT.name().equals(row.getString(7))) {
            update.put(
                    Kind.CHAT_REPLY,
                    party,
                    record,
                    sequence,
                    DatedGrant.NOT_ENDED,
                    item,
                    share,
                    actor,
                    update.number(row.getString(8)),
                    update.number(row.getString(9)));
            return;
        }
        update.put(Kind.ITEM, party, record, sequence, DatedGrant.NOT_ENDED, item, share, actor);
        java.sql.Date deadline = row.getDate(10);
        if (event == RecordEvent.Kind.SHARED && Reason.REQUEST.name().equals(row.getString(7))) {
            int day = deadline == null
                    ? NO_DEADLINE
                    : Math.toIntExact(deadline.toLocalDate().toEpochDay());
            int sharer = update.number(Party.user(row.getString(6)).toString());
            update.put(Kind.REQUEST, party, record, sequence, DatedGrant.NOT_ENDED, item, share, actor, day);
            update.put(Kind.OWN_REQUEST, sharer, record, sequence, DatedGrant.NOT_ENDED, item, share, NO_ACTOR, day);
        } else if (SETTLING.contains(event)) {
            update.put(Kind.SETTLED, 0, share, sequence, DatedGrant.NOT_ENDED);
        }
    }
}
