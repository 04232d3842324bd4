package org.kartotek.mail.mailboxes;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import org.kartotek.access.Party;
import org.kartotek.common.Refusal;
import org.kartotek.organisation.editing.PartyUsers;
import org.kartotek.records.model.RecordAccess;

/** Loads mailboxes and their messages that were set aside, without checking access. */
@ApplicationScoped
public class MailboxRows implements PartyUsers {
    @PersistenceContext
    private EntityManager entities;

    @Override
    public void checkDoesNotNeed(Party party, String name) {
        for (StoredMailbox mailbox : all()) {
            RecordAccess access = mailbox.access();
            if (access.responsible().equals(party)
                    || access.restriction().parties().contains(party)) {
                throw Refusal.conflict("in_use.mailbox", name, mailbox.name);
            }
        }
    }

    List<StoredMailbox> all() {
        return entities.createQuery("SELECT m FROM StoredMailbox m ORDER BY m.key", StoredMailbox.class)
                .getResultList();
    }

    Optional<StoredMailbox> find(String key) {
        return all().stream().filter(mailbox -> mailbox.key.equals(key)).findFirst();
    }

    List<StoredSetAside> setAside(StoredMailbox mailbox) {
        return entities.createQuery(
                        "SELECT s FROM StoredSetAside s WHERE s.mailboxId = :id ORDER BY s.uid", StoredSetAside.class)
                .setParameter("id", mailbox.id)
                .getResultList();
    }

    /** The numbers of its messages no longer mean what they did. What has been filed is known by its hash. */
    void startOver(StoredMailbox mailbox, long uidValidity) {
        setAside(mailbox).forEach(entities::remove);
        entities.flush();
        mailbox.uidValidity = uidValidity;
        mailbox.lastUid = 0;
    }
}
