package org.kartotek.inbox;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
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
import org.kartotek.access.RecordRules;
import org.kartotek.audit.Change;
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

/** Puts tidings in inboxes and in the outbox, in the transaction of the change, and hands out the letters that are due. */
@ApplicationScoped
public class NotificationWriter {
    /** The address is null if the user no longer should be written to about the record. */
    record Due(long id, @Nullable String address, long recordId, UserLocale audience) {}

    private static final int MOST_ATTEMPTS = 40;
    private static final long LONGEST_WAIT_SECONDS = 3_600;
    private static final int LETTERS_AT_A_TIME = 100;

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

    void deliver(@Observes RecordEvent event) {
        if (event.party().equals(Party.user(event.actor()))) {
            return;
        }
        Change change = log.change();
        entities.persist(new InboxItem(change.next(InboxItem.SERIES), event, change.at()));
        if (Mailer.isConfigured()) {
            Organisation organisation = organisations.current();
            organisation.members(event.party()).stream()
                    .map(Person::username)
                    .filter(username -> !username.equals(event.actor())
                            && address(organisation, username).isPresent())
                    .forEach(username ->
                            entities.persist(new QueuedMail(change.next("letter"), username, event.recordId())));
        }
    }

    /** Access is asked now, since even a link says that a record exists. */
    @Reads
    @Transactional
    List<Due> due() {
        Organisation organisation = organisations.current();
        List<QueuedMail> letters = entities.createQuery(
                        "SELECT l FROM QueuedMail l WHERE l.due <= :now ORDER BY l.id", QueuedMail.class)
                .setParameter("now", clock.now().toEpochMilli())
                .setMaxResults(LETTERS_AT_A_TIME)
                .getResultList();
        Map<Long, AccessHistory> dossiers =
                histories.byId(letters.stream().map(mail -> mail.recordId).toList());
        return letters.stream()
                .map(mail -> {
                    boolean reads = RecordRules.decide(
                                    organisation
                                            .members(Party.user(mail.username))
                                            .getFirst(),
                                    Objects.requireNonNull(dossiers.get(mail.recordId))
                                            .facts())
                            .canRead();
                    return new Due(
                            mail.id,
                            address(organisation, mail.username)
                                    .filter(any -> reads)
                                    .orElse(null),
                            mail.recordId,
                            settings.audience(mail.username, Locale.ENGLISH));
                })
                .toList();
    }

    /** The wait doubles up to an hour, and a letter is given up after about a day. */
    @Writes
    @Transactional
    void settle(List<Long> done, List<Long> failed) {
        done.forEach(id -> entities.remove(entities.find(QueuedMail.class, id)));
        failed.stream().map(id -> entities.find(QueuedMail.class, id)).forEach(mail -> {
            mail.due = clock.now()
                    .plusSeconds(Math.min(LONGEST_WAIT_SECONDS, 1L << ++mail.attempts))
                    .toEpochMilli();
            if (mail.attempts >= MOST_ATTEMPTS) {
                Logger.getLogger(NotificationWriter.class.getName())
                        .warning("An e-mail was given up after " + MOST_ATTEMPTS + " attempts.");
                entities.remove(mail);
            }
        });
    }

    private Optional<String> address(Organisation organisation, String username) {
        return organisation
                .user(username)
                .filter(User::active)
                .map(User::email)
                .filter(any -> settings.of(username, Setting.EMAIL_NOTIFICATIONS) == Setting.Toggle.ON);
    }
}
