package org.kartotek.organisation.notices;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.kartotek.access.Party;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.User;

/** Lists and dismisses the caller's own notices. */
@Stateless
public class NoticeService {
    public record NoticeView(long id, NoticeWriter.Topic topic, String by, String text, Instant at) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private OrganisationCache organisations;

    @Reads
    public List<NoticeView> list(Caller caller) {
        Organisation organisation = organisations.current();
        return loadNotices(organisation.requireActor(caller)).stream()
                .map(notice -> view(organisation, notice))
                .toList();
    }

    @Writes
    public void dismiss(Caller caller, String id) {
        entities.remove(loadNotices(organisations.current().requireActor(caller)).stream()
                .filter(notice -> Long.toString(notice.id).equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("notice")));
    }

    private static NoticeView view(Organisation organisation, Notice notice) {
        String subject = notice.kind == NoticeWriter.Topic.REVIEW
                ? Messages.format("format.longDate", LocalDate.parse(notice.subject))
                : Party.parse(notice.subject).map(organisation::name).orElse(notice.subject);
        Party actor = Party.user(notice.actor);
        boolean isOwnHandover =
                notice.kind == NoticeWriter.Topic.HANDOVER_TO && notice.subject.equals(actor.toString());
        String key = isOwnHandover ? "notice.handover_own" : "notice." + notice.kind.key();
        String text = Messages.text(key, organisation.name(actor), subject);
        return new NoticeView(notice.id, notice.kind, notice.actor, text, Instant.ofEpochMilli(notice.madeAt));
    }

    private List<Notice> loadNotices(User user) {
        // Most pages ask this, and Derby takes longer to set up a sort than to find the rows.
        return entities
                .createQuery("SELECT n FROM Notice n WHERE n.username = :username", Notice.class)
                .setParameter("username", user.username())
                .getResultList()
                .stream()
                .sorted(Comparator.comparingLong(notice -> notice.id))
                .toList();
    }
}
