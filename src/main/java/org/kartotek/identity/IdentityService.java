package org.kartotek.identity;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.User;
import org.kartotek.organisation.notices.NoticeWriter;

/** Links accounts to the identity provider's subjects. A link lets someone in as a password does, and is audited like one. */
@Stateless
public class IdentityService {
    public record Link(String issuer, String subject) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private SessionVersions sessionVersions;

    @Inject
    private NoticeWriter notices;

    @Inject
    private ChangeLog log;

    @Inject
    private SignInRemoval removal;

    @Inject
    private DirectoryNames names;

    @Reads
    public Optional<Link> link(Caller caller, String username) {
        User user = organisations
                .current()
                .requireSelfOrAdministrator(organisations.current().requireActor(caller), username);
        return Optional.ofNullable(entities.find(ExternalIdentity.class, user.username()))
                .map(found -> new Link(found.issuer, found.subject));
    }

    /** Without a subject, the link is removed. That also ends the sessions and tokens that the link may have led to. */
    @Writes
    public void change(Caller caller, String username, IdentityChange change) {
        User actor = organisations.current().requireActor(caller);
        User user = organisations.current().requireVisibleUser(actor, username);
        actor.require(Role.ADMINISTRATOR);
        change.refuseUnknownFields();
        String subject =
                Input.optional("identity", change.subject().text(), Limits.NAME).strip();
        Optional<String> linkedUser = subject.isEmpty() ? Optional.empty() : findLinkedUser(subject);
        if (linkedUser.filter(username::equals).isPresent()) {
            return;
        }
        if (linkedUser.isPresent()) {
            throw Refusal.conflict("subject_taken").atField("subject");
        }
        if (removal.removeLink(actor.username(), user)) {
            sessionVersions.end(actor.username(), user);
        }
        if (!subject.isEmpty()) {
            store(actor.username(), Action.IDENTITY_LINKED, user, subject);
            if (!actor.equals(user)) {
                notices.send(username, NoticeWriter.Topic.IDENTITY_LINKED, actor.username(), username);
            }
        }
    }

    /** Finds the account that is linked to this subject at the configured provider. */
    @Reads
    public Optional<String> findLinkedUser(String subject) {
        return entities
                .createQuery(
                        "SELECT i.username FROM ExternalIdentity i WHERE i.issuer = :issuer AND i.subject = :subject",
                        String.class)
                .setParameter("issuer", OpenIdSettings.required().issuer())
                .setParameter("subject", subject)
                .getResultList()
                .stream()
                .findFirst();
    }

    /** Links the one account that has this name in the SCIM directory, unless it has a role or a link already, or heads a unit. */
    @Writes
    public Optional<String> linkAtFirstSignIn(String userName, String subject) {
        Optional<String> linkedUser = findLinkedUser(subject);
        if (linkedUser.isPresent()) {
            return linkedUser;
        }
        List<User> named = names.accountsNamed(userName);
        if (named.size() != 1) {
            return Optional.empty();
        }
        User user = named.getFirst();
        if (!user.active()
                || !user.roles().isEmpty()
                || organisations.current().units().anyMatch(unit -> unit.heads().contains(user.username()))
                || entities.find(ExternalIdentity.class, user.username()) != null) {
            return Optional.empty();
        }
        store(user.username(), Action.IDENTITY_CLAIMED, user, subject);
        return Optional.of(user.username());
    }

    /** Returns nothing unless the account is active and still has this link. */
    @Reads
    public Optional<SignIn> signIn(String username, String subject) {
        return findLinkedUser(subject)
                .filter(username::equals)
                .flatMap(linked -> sessionVersions.current(linked, true));
    }

    private void store(String actor, Action action, User user, String subject) {
        log.change().log(actor, action, user.logTarget(), new Differences().set("identity", subject));
        entities.persist(
                new ExternalIdentity(user.username(), OpenIdSettings.required().issuer(), subject));
    }
}
