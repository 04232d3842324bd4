package org.kartotek.inbox;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Channel;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.Reason;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.Right;
import org.kartotek.access.ShareRules;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.accessindex.IndexMismatch;
import org.kartotek.audit.Reads;
import org.kartotek.audit.TrailReader;
import org.kartotek.common.Caller;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.RecordEvent;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.StoredGrant;
import org.kartotek.review.RecordLabel;
import org.kartotek.review.ReportReader;
import org.kartotek.search.rows.ListRows;
import org.kartotek.store.EntityLoader;

/** The caller's inbox. It is worked out from what they can read now, so an item goes when access does. */
@Stateless
public class InboxService {
    public record Item(
            long id,
            RecordEvent.Kind kind,
            long recordId,
            String title,
            NamedParty by,
            NamedParty to,
            @Nullable Reason channel,
            @Nullable String message,
            Instant at,
            boolean unread,
            @Nullable Instant until) {}

    private static final int RECENT = 8;
    private static final int RECENT_CANDIDATES = 200;

    @Inject
    private InboxIndex index;

    @Inject
    private ReadMarks marks;

    @Inject
    private EntityLoader entityLoader;

    @Inject
    private ReportReader reportReader;

    @Inject
    private AccessIndex accessIndex;

    @Inject
    private AccessGuard guard;

    @Inject
    private ListRows rows;

    @Inject
    private TrailReader trail;

    /** Newest first. */
    @Reads
    public Page<Item> list(Caller caller, boolean unreadOnly, Paging paging) {
        Viewer viewer = guard.viewer(caller);
        IntPredicate unread = marks.unread(viewer.username());
        BitSet ids = new BitSet();
        IntStream.of(index.items(
                        viewer.person(), (record, item) -> !unreadOnly || unread.test(item), Integer.MAX_VALUE))
                .forEach(ids::set);
        return Page.ofIds(ids, paging).mapItems(page -> {
            List<InboxItem> items = entityLoader.loadWhere(InboxItem.class, "id", page);
            Map<Long, LoadedRecord> records =
                    rows
                            .load(items.stream()
                                    .map(item -> item.recordId)
                                    .distinct()
                                    .toList())
                            .stream()
                            .collect(Collectors.toMap(LoadedRecord::id, record -> record));
            return items.stream()
                    .sorted(Comparator.comparingLong(item -> -item.id))
                    .map(item -> verifiedItem(
                            viewer,
                            item,
                            Objects.requireNonNull(records.get(item.recordId)),
                            unread.test(Math.toIntExact(item.id))))
                    .toList();
        });
    }

    /** Stops at {@code most}, since a member of large units may have tens of thousands, and every page asks. */
    @Reads
    public int countUnread(Caller caller, int most) {
        Viewer viewer = guard.viewer(caller);
        IntPredicate unread = marks.unread(viewer.username());
        return index.items(viewer.person(), (record, item) -> unread.test(item), most).length;
    }

    /**
     * Marks one record's items as read, or all items if the id is null. Every view of a record calls this, so it takes
     * the write lock only if that record has unread items.
     */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public void markRead(Caller caller, @Nullable RecordId recordId) {
        if (recordId == null) {
            marks.clear(caller);
            return;
        }
        long id = recordId.number().orElse(0);
        int[] items = reportReader.read(caller, viewer -> unreadItemsOf(viewer, id));
        if (items.length > 0) {
            marks.mark(caller, items);
        }
    }

    @Reads
    public List<RecordLabel> recentlyViewed(Caller caller) {
        Viewer viewer = guard.viewer(caller);
        BitSet readable = accessIndex.now().readable(viewer.person());
        List<Long> ids = trail.recentlyViewed(viewer.username(), RECENT_CANDIDATES).stream()
                .filter(id -> readable.get(Math.toIntExact(id)))
                .limit(RECENT)
                .toList();
        return rows.load(ids).stream()
                .filter(record -> record.rightOf(viewer.person()).atLeast(Right.READ))
                .map(record -> label(viewer.organisation(), record))
                .toList();
    }

    private static RecordLabel label(Organisation organisation, LoadedRecord loaded) {
        RecordFacts facts = loaded.facts();
        return new RecordLabel(
                loaded.id(),
                loaded.record().metadata().title(),
                facts.level(),
                organisation.named(facts.responsible()),
                organisation.named(Party.unit(facts.unit())),
                organisation.named(facts.restriction().parties()),
                organisation.named(facts.inherited().parties()));
    }

    /** An item is hidden if its share has been withdrawn, or if it is a reply in a chat that the person is not in. */
    private static boolean isVisible(Person person, InboxItem item, StoredGrant share) {
        return share.isLive() && (item.kind == RecordEvent.Kind.SHARED || seesMessage(person, share));
    }

    private static boolean seesMessage(Person person, StoredGrant share) {
        Channel channel = share.channel().orElseThrow();
        return ShareRules.seesMessage(
                person, channel, share.origin().by(), share.grant().party(), false);
    }

    static StoredGrant share(LoadedRecord record, long id) {
        return record.grants().stream()
                .filter(grant -> grant.origin().id() == id)
                .findFirst()
                .orElseThrow();
    }

    private int[] unreadItemsOf(Viewer viewer, long recordId) {
        int[] items = index.items(viewer.person(), (record, item) -> record == recordId, Integer.MAX_VALUE);
        return items.length == 0
                ? items
                : IntStream.of(items).filter(marks.unread(viewer.username())).toArray();
    }

    /** Decides access again, and fails if the index has listed an item that the viewer may not see. */
    private static Item verifiedItem(Viewer viewer, InboxItem item, LoadedRecord record, boolean unread) {
        Person person = viewer.person();
        StoredGrant share = item.shareId == null ? null : share(record, item.shareId);
        if (!record.rightOf(person).atLeast(Right.READ) || (share != null && !isVisible(person, item, share))) {
            throw new IndexMismatch();
        }
        String message = null;
        if (share != null && item.kind == RecordEvent.Kind.SHARED && seesMessage(person, share)) {
            message = share.message().isBlank() ? null : share.message();
        }
        return new Item(
                item.id,
                item.kind,
                item.recordId,
                record.record().metadata().title(),
                viewer.organisation().named(Party.user(item.actor)),
                viewer.organisation().named(Party.of(item.party)),
                share == null ? null : share.grant().reason(),
                message,
                Instant.ofEpochMilli(item.madeAt),
                unread,
                share == null ? null : share.until());
    }
}
