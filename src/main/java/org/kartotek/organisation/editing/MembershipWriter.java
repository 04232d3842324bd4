package org.kartotek.organisation.editing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.organisation.Membership;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.notices.NoticeWriter;

/** Begins and ends memberships. An administrator who adds themselves to a unit, team or group is logged, and its members get a notice. */
@ApplicationScoped
public class MembershipWriter {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ChangeLog log;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private NoticeWriter notices;

    /** Call this before the organisation is updated, so that the notices go to the earlier members. */
    void begin(String actor, String username, Party party, long sequence) {
        entities.persist(new Membership(log.change().nextNumber("membership"), username, party, sequence));
        if (actor.equals(username)) {
            Organisation organisation = organisations.current();
            log.change()
                    .log(
                            actor,
                            Action.ADMINISTRATOR_JOINED,
                            LogTarget.party(organisation.authorityOf(party).orElse(null), party),
                            new Differences());
            organisation
                    .members(party)
                    .forEach(member ->
                            notices.send(member.username(), NoticeWriter.Topic.JOINED, actor, party.toString()));
        }
    }

    void end(String username, Party party, long sequence) {
        entities.createQuery(
                        "UPDATE Membership m SET m.ended = :sequence WHERE m.username = :username AND m.party = :party AND m.ended IS NULL")
                .setParameter("sequence", sequence)
                .setParameter("username", username)
                .setParameter("party", party.toString())
                .executeUpdate();
    }
}
