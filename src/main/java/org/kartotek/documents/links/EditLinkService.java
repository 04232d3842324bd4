package org.kartotek.documents.links;

import jakarta.annotation.Resource;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.IOException;
import java.io.InputStream;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.CallerCheck;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.Sha256;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Precondition;
import org.kartotek.documents.DocumentId;
import org.kartotek.documents.DocumentService;
import org.kartotek.documents.DocumentView;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.RecordService;
import org.kartotek.records.model.RecordId;
import org.kartotek.store.Clock;
import org.kartotek.store.DocumentFiles;

/**
 * Makes links, and does what a program asks through one. Each step goes through {@link DocumentService}, which decides access
 * anew. A {@code check} throws the refusal if the request's conditions do not hold, and runs under the write lock.
 */
@Stateless
public class EditLinkService {

    /** The path has the secret, and is shown only this once. */
    public record Link(String path, Instant expiresAt) {}

    public static final String BASE = "/dav";

    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int SECRET_BYTES = 24;

    @PersistenceContext
    private EntityManager entities;

    @Resource
    private SessionContext context;

    @Inject
    private DocumentService documents;

    @Inject
    private RecordService records;

    @Inject
    private DocumentFiles documentFiles;

    @Inject
    private CallerCheck callers;

    @Inject
    private Clock clock;

    @Writes
    public Link create(Caller caller, DocumentId id) {
        documents.checkMayReplace(caller, id);
        entities.createQuery("DELETE FROM StoredEditLink l WHERE l.expiresAt <= :now")
                .setParameter("now", clock.now().toEpochMilli())
                .executeUpdate();
        byte[] random = new byte[SECRET_BYTES];
        RANDOM.nextBytes(random);
        // Office programs do not all keep the letter case of an address.
        String secret = HexFormat.of().formatHex(random);
        StoredEditLink link = new StoredEditLink(
                secret, caller, documents.versions(caller, id).getFirst(), clock.now());
        entities.persist(link);
        return new Link(BASE + "/" + secret + "/" + link.fileName, Instant.ofEpochMilli(link.expiresAt));
    }

    /** The user whose link it is, unless the link or their sign-in has ended. */
    @Reads
    public Optional<Caller> authenticate(String secret) {
        Optional<Caller> caller = live(secret).map(StoredEditLink::caller);
        try {
            caller.ifPresent(callers::requireSignedIn);
            return caller;
        } catch (Refusal signedOut) {
            return Optional.empty();
        }
    }

    @Reads
    public LinkedFile find(Caller caller, String secret) {
        return describe(caller, require(caller, secret));
    }

    /** Logs the download, and notes which version the program now has. */
    @Writes
    public void noteDownload(Caller caller, String secret, DocumentService.Download download) {
        StoredEditLink link = require(caller, secret);
        documents.logDownload(caller, download);
        link.seenVersion = download.document().version();
        link.noteUse(clock.now());
    }

    /** Checks the file out. With no owner, it renews the link's lock. */
    @Writes
    public LinkedFile lock(
            Caller caller, String secret, @Nullable String owner, Duration time, Consumer<LinkedFile> check) {
        StoredEditLink link = require(caller, secret);
        documents.checkMayReplace(caller, link.document());
        check.accept(describe(caller, link));
        documents.checkOut(caller, link.document(), false, Precondition.ANYTHING);
        if (owner != null) {
            link.lockToken = "urn:uuid:" + UUID.randomUUID();
            link.lockOwner = Input.shortened(owner, Limits.NAME);
        }
        link.lockExpiresAt = clock.now().plus(time).toEpochMilli();
        link.noteUse(clock.now());
        return describe(caller, link);
    }

    /** A check-out that someone else has taken over stays with them. */
    @Writes
    public void unlock(Caller caller, String secret, String token) {
        StoredEditLink link = require(caller, secret);
        LinkedFile file = describe(caller, link);
        if (!token.equals(link.lockToken)) {
            throw Refusal.conflict("lock_unknown");
        }
        link.lockToken = null;
        if (file.writable() && file.heldBy() == null) {
            documents.checkIn(caller, link.document(), Precondition.ANYTHING);
        }
    }

    /** The right is checked before the first byte, and again when the version is stored. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public LinkedFile save(Caller caller, String secret, InputStream content, Consumer<LinkedFile> check)
            throws IOException {
        EditLinkService inTransaction = context.getBusinessObject(EditLinkService.class);
        documents.checkMayReplace(
                caller,
                DocumentId.of(
                        inTransaction.find(caller, secret).download().document().id()));
        try (DocumentFiles.Staged bytes = documentFiles.stage(content)) {
            return inTransaction.store(caller, secret, bytes, check);
        }
    }

    /** This is public only so that {@link #save} can call it through the container, which begins the transaction. */
    @Writes
    public LinkedFile store(Caller caller, String secret, DocumentFiles.Staged bytes, Consumer<LinkedFile> check) {
        StoredEditLink link = require(caller, secret);
        documents.checkMayReplace(caller, link.document());
        LinkedFile before = describe(caller, link);
        check.accept(before);
        DocumentView latest = before.download().document();
        if (!latest.sha256().equals(bytes.sha256())) {
            // A colleague's version that the program has not read must not be buried under this one.
            Precondition asRead = Precondition.version(Integer.toString(link.seenVersion));
            latest = documents.replace(caller, link.document(), latest.name(), bytes, asRead);
            // A new version ends the check-out, but the program still has the file open.
            if (before.lock() != null) {
                documents.checkOut(caller, link.document(), false, Precondition.ANYTHING);
            }
        }
        link.seenVersion = latest.version();
        link.noteUse(clock.now());
        return describe(caller, link);
    }

    private Optional<StoredEditLink> live(String secret) {
        return Optional.ofNullable(entities.find(StoredEditLink.class, Sha256.of(secret)))
                .filter(link -> !link.hasExpired(clock.now()));
    }

    private StoredEditLink require(Caller caller, String secret) {
        return live(secret)
                .filter(link -> link.username.equals(caller.username()))
                .orElseThrow(() -> Refusal.notFound("link"));
    }

    private LinkedFile describe(Caller caller, StoredEditLink link) {
        DocumentService.Download download = documents.locate(caller, link.document(), null);
        long seconds = Math.ceilDiv(link.lockExpiresAt - clock.now().toEpochMilli(), 1_000);
        String token = link.lockToken;
        NamedParty holder = download.document().checkedOutBy();
        return new LinkedFile(
                link.fileName,
                download,
                token == null || seconds <= 0 ? null : new LinkedFile.Lock(token, link.lockOwner, seconds),
                holder == null || holder.party().key().equals(caller.username()) ? null : holder.name(),
                records.summary(caller, RecordId.of(download.document().recordId()))
                        .takesDocuments());
    }
}
