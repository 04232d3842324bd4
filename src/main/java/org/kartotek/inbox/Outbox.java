package org.kartotek.inbox;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.UserLocale;
import org.kartotek.history.AccessHistory;
import org.kartotek.history.AccessHistoryRepository;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.User;
import org.kartotek.records.model.RecordEvent;
import org.kartotek.settings.Setting;
import org.kartotek.settings.Settings;
import org.kartotek.store.Clock;

/** The e-mails that wait for {@link Mailer} to send them. */
@ApplicationScoped
public class Outbox {
    /** An e-mail that is due. The address is null if the user should no longer be told about the record. */
    record DueMail(long id, @Nullable String address, long recordId, UserLocale locale) {}

    private static final int MAX_ATTEMPTS = 40;
    private static final long LONGEST_WAIT_SECONDS = 3_600;
    private static final int MAILS_AT_A_TIME = 100;

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ChangeLog log;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private Settings settings;

    @Inject
    private AccessHistoryRepository histories;

    @Inject
    private Clock clock;

    /** Queues an e-mail for each member of the event's party who wants one, apart from the actor. */
    void queue(RecordEvent event) {
        Organisation organisation = organisations.current();
        for (Person member : organisation.members(event.party())) {
            String username = member.username();
            if (!username.equals(event.actor())
                    && address(organisation, username).isPresent()) {
                entities.persist(new QueuedMail(log.change().nextNumber("letter"), username, event.recordId()));
            }
        }
    }

    /** Access is checked again before sending, since even a link reveals that a record exists. */
    @Reads
    @Transactional
    List<DueMail> findDueMails() {
        Organisation organisation = organisations.current();
        List<QueuedMail> mails = entities.createQuery(
                        "SELECT l FROM QueuedMail l WHERE l.due <= :now ORDER BY l.id", QueuedMail.class)
                .setParameter("now", clock.now().toEpochMilli())
                .setMaxResults(MAILS_AT_A_TIME)
                .getResultList();
        Map<Long, AccessHistory> historyById =
                histories.loadById(mails.stream().map(mail -> mail.recordId).toList());
        return mails.stream()
                .map(mail -> {
                    Person person =
                            organisation.members(Party.user(mail.username)).getFirst();
                    RecordFacts facts = Objects.requireNonNull(historyById.get(mail.recordId))
                            .facts();
                    boolean canRead = RecordRules.decide(person, facts).canRead();
                    String address =
                            canRead ? address(organisation, mail.username).orElse(null) : null;
                    return new DueMail(
                            mail.id, address, mail.recordId, settings.userLocale(mail.username, Locale.ENGLISH));
                })
                .toList();
    }

    /**
     * Removes the e-mails that are done. A failed one waits twice as long each time, up to an hour, and is given up
     * after about a day.
     */
    @Writes
    @Transactional
    void recordAttempts(List<Long> done, List<Long> failed) {
        done.forEach(id -> entities.remove(entities.find(QueuedMail.class, id)));
        failed.stream().map(id -> entities.find(QueuedMail.class, id)).forEach(mail -> {
            mail.due = clock.now()
                    .plusSeconds(Math.min(LONGEST_WAIT_SECONDS, 1L << ++mail.attempts))
                    .toEpochMilli();
            if (mail.attempts >= MAX_ATTEMPTS) {
                Logger.getLogger(Outbox.class.getName())
                        .warning("An e-mail was given up after " + MAX_ATTEMPTS + " attempts.");
                entities.remove(mail);
            }
        });
    }

    private Optional<String> address(Organisation organisation, String username) {
        return organisation
                .user(username)
                .filter(User::active)
                .map(User::email)
                .filter(any -> settings.ofUser(username, Setting.EMAIL_NOTIFICATIONS) == Setting.Toggle.ON);
    }
}
