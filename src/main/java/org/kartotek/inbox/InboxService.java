package org.kartotek.inbox;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Channel;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.Reason;
import org.kartotek.access.ShareRules;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Trail;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.Archive;
import org.kartotek.records.Dossier;
import org.kartotek.records.Guard;
import org.kartotek.records.Tiding;
import org.kartotek.records.Viewer;
import org.kartotek.review.RecordLabel;
import org.kartotek.store.Rows;

/** The caller's inbox. Each item is checked against the decision whenever it is listed or counted, so it goes when access does. */
@Stateless
public class InboxService {
    public record Item(
            long id,
            Tiding.Sort kind,
            long recordId,
            String title,
            NamedParty by,
            NamedParty to,
            @Nullable Reason channel,
            Instant at,
            boolean unread) {}

    /** The newest first. */
    public record Inbox(List<Item> items) {
        public long unread() {
            return items.stream().filter(Item::unread).count();
        }
    }

    private static final int RECENT = 8;
    private static final int RECENT_CANDIDATES = 200;

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Guard guard;

    @Inject
    private Archive archive;

    @Inject
    private Trail trail;

    @Reads
    public Inbox inbox(Caller caller, boolean unreadOnly) {
        Viewer viewer = guard.viewer(caller);
        Person person = viewer.person();
        Set<Long> read = readBy(viewer);
        List<InboxItem> mine = addressedTo(viewer).stream()
                .filter(item -> !unreadOnly || !read.contains(item.id))
                .toList();
        return new Inbox(Rows.batches(mine)
                .flatMap(batch -> {
                    Map<Long, Dossier> dossiers = archive.byId(
                            batch.stream().map(item -> item.recordId).toList());
                    return batch.stream().flatMap(item -> {
                        Dossier dossier = Objects.requireNonNull(dossiers.get(item.recordId));
                        Optional<Dossier.DatedGrant> share =
                                Optional.ofNullable(item.shareId).map(dossier::share);
                        return dossier
                                .titleFor(person)
                                .filter(title -> share.map(found -> stands(person, item, found))
                                        .orElse(true))
                                .map(title -> new Item(
                                        item.id,
                                        item.kind,
                                        item.recordId,
                                        title,
                                        viewer.directory().named(Party.user(item.actor)),
                                        viewer.directory().named(Party.of(item.party)),
                                        share.map(found -> found.grant().reason())
                                                .orElse(null),
                                        Instant.ofEpochMilli(item.madeAt),
                                        !read.contains(item.id)))
                                .stream();
                    });
                })
                .toList());
    }

    /** Marks the items of one record as read, or without a record all. */
    @Writes
    public void markRead(Caller caller, @Nullable String recordId) {
        inbox(caller, true).items().stream()
                .filter(item ->
                        recordId == null || Long.toString(item.recordId()).equals(recordId))
                .forEach(item -> entities.createNativeQuery("INSERT INTO inbox_read VALUES (?, ?)")
                        .setParameter(1, caller.username())
                        .setParameter(2, item.id())
                        .executeUpdate());
    }

    @Reads
    public List<RecordLabel> recent(Caller caller) {
        Viewer viewer = guard.viewer(caller);
        return archive.load(trail.recentlyViewed(viewer.username(), RECENT_CANDIDATES)).stream()
                .map(dossier -> RecordLabel.of(viewer, dossier))
                .filter(label -> label.title() != null)
                .limit(RECENT)
                .toList();
    }

    /** A withdrawn share leaves no item, and a deputy hears nothing of what is said in a chat. */
    private static boolean stands(Person person, InboxItem item, Dossier.DatedGrant share) {
        return share.ended() == Dossier.STILL
                && (item.kind == Tiding.Sort.SHARED
                        || ShareRules.seesMessage(
                                person,
                                Channel.of(share.grant().reason()).orElseThrow(),
                                share.origin().by(),
                                share.grant().party(),
                                false));
    }

    private List<InboxItem> addressedTo(Viewer viewer) {
        List<String> parties = Stream.concat(
                        viewer.person().parties().stream(),
                        viewer.person().principals().stream().map(Person::party))
                .map(Party::toString)
                .toList();
        return entities.createQuery(
                        "SELECT i FROM InboxItem i WHERE i.party IN :parties AND i.actor <> :self ORDER BY i.id DESC",
                        InboxItem.class)
                .setParameter("parties", parties)
                .setParameter("self", viewer.username())
                .getResultList();
    }

    private Set<Long> readBy(Viewer viewer) {
        List<?> ids = entities.createNativeQuery("SELECT item_id FROM inbox_read WHERE username = ?")
                .setParameter(1, viewer.username())
                .getResultList();
        return ids.stream().map(Long.class::cast).collect(Collectors.toSet());
    }
}
