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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Channel;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.Reason;
import org.kartotek.access.ShareRules;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.accessindex.IndexMismatch;
import org.kartotek.audit.Reads;
import org.kartotek.audit.TrailReader;
import org.kartotek.common.Caller;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;
import org.kartotek.history.AccessHistory;
import org.kartotek.history.AccessHistoryRepository;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.DatedGrant;
import org.kartotek.records.model.RecordEvent;
import org.kartotek.records.model.RecordId;
import org.kartotek.review.RecordLabel;
import org.kartotek.review.ReportReader;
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
            boolean unread) {}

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
    private AccessHistoryRepository histories;

    @Inject
    private TrailReader trail;

    /** Newest first. */
    @Reads
    public Page<Item> list(Caller caller, boolean unreadOnly, Paging paging) {
        Viewer viewer = guard.viewer(caller);
        IntPredicate unread = marks.unread(viewer.username());
        BitSet ids = new BitSet();
        index.items(viewer.person(), record -> true)
                .filter(item -> !unreadOnly || unread.test(item))
                .forEach(ids::set);
        return Page.ofIds(ids, paging).mapItems(page -> {
            List<InboxItem> items = entityLoader.loadWhere(InboxItem.class, "id", page);
            Map<Long, AccessHistory> historyById =
                    histories.loadById(items.stream().map(item -> item.recordId).toList());
            Map<Long, String> messages = histories.findMessagesOfShares(items.stream()
                    .filter(item -> item.kind == RecordEvent.Kind.SHARED)
                    .flatMap(item -> Stream.ofNullable(item.shareId))
                    .toList());
            return items.stream()
                    .sorted(Comparator.comparingLong(item -> -item.id))
                    .map(item -> verifiedItem(
                            viewer,
                            item,
                            Objects.requireNonNull(historyById.get(item.recordId)),
                            messages,
                            unread.test(Math.toIntExact(item.id))))
                    .toList();
        });
    }

    @Reads
    public long countUnread(Caller caller) {
        return unreadItems(guard.viewer(caller), record -> true).count();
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
        int[] items = reportReader.read(
                caller, viewer -> unreadItems(viewer, record -> record == id).toArray());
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
        return histories.load(ids).stream()
                .map(history -> RecordLabel.of(viewer, history))
                .filter(label -> label.title() != null)
                .toList();
    }

    /** An item is hidden if its share has been withdrawn, or if it is a reply in a chat that the person is not in. */
    private static boolean isVisible(Person person, InboxItem item, DatedGrant share) {
        return share.ended() == DatedGrant.NOT_ENDED
                && (item.kind == RecordEvent.Kind.SHARED || seesMessage(person, share));
    }

    private static boolean seesMessage(Person person, DatedGrant share) {
        Channel channel = Channel.of(share.grant().reason()).orElseThrow();
        return ShareRules.seesMessage(
                person, channel, share.origin().by(), share.grant().party(), false);
    }

    private IntStream unreadItems(Viewer viewer, IntPredicate records) {
        return index.items(viewer.person(), records).filter(marks.unread(viewer.username()));
    }

    /** Decides access again, and fails if the index has listed an item that the viewer may not see. */
    private static Item verifiedItem(
            Viewer viewer, InboxItem item, AccessHistory history, Map<Long, String> messages, boolean unread) {
        Person person = viewer.person();
        DatedGrant share = item.shareId == null ? null : history.share(item.shareId);
        String title = history.titleFor(person).orElse(null);
        if (title == null || (share != null && !isVisible(person, item, share))) {
            throw new IndexMismatch();
        }
        String message = null;
        if (share != null && item.kind == RecordEvent.Kind.SHARED && seesMessage(person, share)) {
            message = messages.get(share.origin().id());
        }
        return new Item(
                item.id,
                item.kind,
                item.recordId,
                title,
                viewer.organisation().named(Party.user(item.actor)),
                viewer.organisation().named(Party.of(item.party)),
                share == null ? null : share.grant().reason(),
                message,
                Instant.ofEpochMilli(item.madeAt),
                unread);
    }
}
