package org.kartotek.mail.mailboxes;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Precondition;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.SaveResult;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.User;
import org.kartotek.store.PartyColumn;
import org.kartotek.store.SecretCipher;

/** An administrator connects, changes and watches the mailboxes of their authority. */
@Stateless
public class MailboxService {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private MailboxRows rows;

    @Inject
    private ChangeLog log;

    @Reads
    public List<MailboxView> list(Caller caller) {
        User actor = administrator(caller);
        return rows.all().stream()
                .filter(mailbox -> actor.reaches(mailbox.authority))
                .map(this::view)
                .toList();
    }

    @Reads
    public MailboxView get(Caller caller, String key) {
        return view(require(caller, key));
    }

    @Reads
    public List<MailboxView.SetAside> listSetAside(Caller caller, String key) {
        return rows.setAside(require(caller, key)).stream()
                .map(row -> new MailboxView.SetAside(
                        row.uid, Instant.ofEpochMilli(row.receivedAt), row.size, row.cause, row.triesLeft > 0))
                .toList();
    }

    /** A change of unit, level or restriction holds for the messages that are filed from now on. */
    @Writes
    public SaveResult<MailboxView> save(Caller caller, String key, MailboxChange change, Precondition precondition) {
        User actor = administrator(caller);
        Optional<StoredMailbox> stored = rows.find(key);
        precondition.check(
                stored.filter(found -> actor.reaches(found.authority)).map(StoredMailbox::version));
        change.refuseUnknownFields();
        if (stored.isPresent() && !actor.reaches(stored.get().authority)) {
            throw Refusal.conflict("key_taken", Input.quoted(key)).atField("key");
        }
        StoredMailbox mailbox =
                stored.orElseGet(() -> new StoredMailbox(log.change().nextNumber("mailbox"), key));
        Map<String, Object> before = stored.isPresent() ? loggedFields(mailbox) : Map.of();
        boolean hasNewSecret = apply(actor, change, mailbox);
        Differences differences = new Differences();
        loggedFields(mailbox).forEach((field, value) -> differences.add(field, before.get(field), value));
        differences.set("newSecret", hasNewSecret ? true : null);
        if (differences.isEmpty()) {
            return new SaveResult<>(view(mailbox), SaveResult.Outcome.UNCHANGED);
        }
        mailbox.checkWanted = true;
        entities.persist(mailbox);
        log(actor, Action.MAILBOX_SAVED, mailbox, differences);
        return new SaveResult<>(
                view(mailbox), stored.isPresent() ? SaveResult.Outcome.UPDATED : SaveResult.Outcome.CREATED);
    }

    /** Its records stay, and so does all that is on the mail server. */
    @Writes
    public void remove(Caller caller, String key, Precondition precondition) {
        StoredMailbox mailbox = require(caller, key);
        precondition.check(mailbox.version());
        rows.startOver(mailbox, 0);
        entities.remove(mailbox);
        log(administrator(caller), Action.MAILBOX_REMOVED, mailbox, new Differences());
    }

    /** Has the mailbox checked within seconds, and what was set aside tried once more. */
    @Writes
    public MailboxView checkSoon(Caller caller, String key, Precondition precondition) {
        StoredMailbox mailbox = require(caller, key);
        precondition.check(mailbox.version());
        mailbox.checkWanted = true;
        rows.setAside(mailbox).forEach(row -> row.triesLeft = Math.max(1, row.triesLeft));
        return view(mailbox);
    }

    /** Returns whether the change has a secret. */
    private boolean apply(User actor, MailboxChange change, StoredMailbox mailbox) {
        Organisation organisation = organisations.current();
        FieldErrors errors = new FieldErrors();
        errors.run(() -> Input.key("key", mailbox.key));
        String name = errors.requiredText(change.name(), mailbox.name);
        String unit = errors.requiredText(change.unit(), mailbox.unit);
        String authority = unit.isEmpty() ? "" : errors.value(() -> authorityOf(actor, unit, mailbox), "");
        Level level = errors.orElse(change.level(), mailbox.level);
        List<Party> restriction = PartyColumn.read(mailbox.restriction);
        if (change.restriction().isGiven() && !authority.isEmpty()) {
            restriction = errors.value(() -> organisation.parties(change.restriction(), authority), restriction);
        }
        boolean paused = errors.orElse(change.paused(), mailbox.paused);
        MailboxLogin login = errors.value(() -> mailbox.login().with(change), mailbox.login());
        String secret = errors.orElse(change.secret(), "");
        errors.run(() -> checkSecret(secret, mailbox, login));
        errors.finish();
        if (!mailbox.secret.isEmpty() && !login.hasSameFolderAs(mailbox.login())) {
            rows.startOver(mailbox, 0);
        }
        mailbox.name = name;
        mailbox.unit = unit;
        mailbox.authority = authority;
        mailbox.level = level;
        mailbox.restriction = PartyColumn.write(restriction);
        mailbox.paused = paused;
        mailbox.setLogin(login);
        if (!paused) {
            mailbox.checkHasReaders(organisation);
        }
        if (!secret.isEmpty()) {
            mailbox.secret = SecretCipher.encrypt(secret, mailbox.secretUse());
        }
        return !secret.isEmpty();
    }

    /** Someone who does not know the secret must not have it sent to another server, or used on another folder. */
    private static void checkSecret(String secret, StoredMailbox mailbox, MailboxLogin login) {
        if (secret.isEmpty() && mailbox.secret.isEmpty()) {
            throw Input.missing("secret");
        }
        if (secret.isEmpty() && !login.equals(mailbox.login())) {
            throw Refusal.invalid("secret", "required.secretAgain");
        }
    }

    private String authorityOf(User actor, String unit, StoredMailbox mailbox) {
        return organisations
                .current()
                .unit(unit)
                .map(Unit::authority)
                .filter(authority -> actor.reaches(authority)
                        && (mailbox.authority.isEmpty() || mailbox.authority.equals(authority)))
                .orElseThrow(() -> Input.unknownParty("unit", unit));
    }

    private static Map<String, Object> loggedFields(StoredMailbox mailbox) {
        MailboxLogin login = mailbox.login();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", mailbox.name);
        fields.put("unit", mailbox.unit);
        fields.put("level", mailbox.level);
        fields.put("restriction", mailbox.restriction);
        fields.put("paused", mailbox.paused);
        fields.put("server", login.server());
        fields.put("transport", login.transport());
        fields.put("username", login.username());
        fields.put("folder", login.folder());
        fields.put("signIn", login.signIn());
        fields.put("tokenUrl", login.tokenUrl());
        fields.put("clientId", login.clientId());
        fields.put("tokenScope", login.tokenScope());
        return fields;
    }

    private void log(User actor, Action action, StoredMailbox mailbox, Differences differences) {
        LogTarget target = LogTarget.party(mailbox.authority, Party.unit(mailbox.unit));
        log.change().log(actor.username(), action, target, differences.set("mailbox", mailbox.key));
    }

    private User administrator(Caller caller) {
        User actor = organisations.current().requireActor(caller);
        actor.require(Role.ADMINISTRATOR);
        return actor;
    }

    private StoredMailbox require(Caller caller, String key) {
        User actor = administrator(caller);
        return rows.find(key)
                .filter(found -> actor.reaches(found.authority))
                .orElseThrow(() -> Refusal.notFound("mailbox"));
    }

    private MailboxView view(StoredMailbox mailbox) {
        Organisation organisation = organisations.current();
        Long checkedAt = mailbox.checkedAt;
        return new MailboxView(
                mailbox.key,
                mailbox.name,
                organisation.named(Party.unit(mailbox.unit)),
                mailbox.level,
                organisation.named(PartyColumn.read(mailbox.restriction)),
                mailbox.paused,
                mailbox.login(),
                mailbox.filed,
                rows.setAside(mailbox).size(),
                mailbox.checkWanted && !mailbox.paused,
                checkedAt == null ? null : Instant.ofEpochMilli(checkedAt),
                mailbox.problem,
                mailbox.version());
    }
}
