package org.kartotek.documents.links;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Caller;
import org.kartotek.common.Sha256;
import org.kartotek.common.TextFolding;
import org.kartotek.documents.DocumentId;
import org.kartotek.documents.DocumentView;

/** A link for editing, of which only the hash is kept. */
@Entity
@Table(name = "edit_link")
public class StoredEditLink {

    private static final Duration UNUSED = Duration.ofMinutes(10);
    private static final Duration IDLE = Duration.ofHours(2);
    private static final Duration LONGEST = Duration.ofHours(12);

    @Id
    String hash;

    String username;

    @Column(name = "stamp")
    long sessionVersion;

    @Column(name = "by_sign_on")
    boolean external;

    @Column(name = "token_hash")
    @Nullable
    String tokenHash;

    @Column(name = "browser_id")
    @Nullable
    String browserId;

    @Column(name = "attachment_id")
    long attachmentId;

    @Column(name = "file_name")
    String fileName;

    /** The version that the program last read or saved. */
    @Column(name = "seen_version")
    int seenVersion;

    @Column(name = "made_at")
    long madeAt;

    @Column(name = "expires_at")
    long expiresAt;

    @Column(name = "lock_token")
    @Nullable
    String lockToken;

    @Column(name = "lock_owner")
    String lockOwner = "";

    @Column(name = "lock_expires_at")
    long lockExpiresAt;

    protected StoredEditLink() {}

    StoredEditLink(String secret, Caller caller, DocumentView document, Instant now) {
        Caller.Proof proof = Objects.requireNonNull(caller.proof());
        hash = Sha256.of(secret);
        username = caller.username();
        sessionVersion = proof.sessionVersion();
        external = proof.external();
        tokenHash = proof.tokenHash();
        browserId = proof.browserId();
        attachmentId = document.id();
        fileName = plainName(document.name());
        seenVersion = document.version();
        madeAt = now.toEpochMilli();
        expiresAt = now.plus(UNUSED).toEpochMilli();
    }

    /** The link lapses with the sign-in that asked for it. */
    Caller caller() {
        return new Caller(username, new Caller.Proof(sessionVersion, external, tokenHash, browserId, false));
    }

    DocumentId document() {
        return DocumentId.of(attachmentId);
    }

    boolean hasExpired(Instant now) {
        return expiresAt <= now.toEpochMilli();
    }

    void noteUse(Instant now) {
        expiresAt = Math.min(now.plus(IDLE).toEpochMilli(), madeAt + LONGEST.toMillis());
    }

    /** Word takes links of at most 256 characters, and misreads some that are escaped. */
    static String plainName(String name) {
        String plain = TextFolding.sortKey(name, false).replace("ß", "ss").replaceAll("[^a-z0-9.]+", "-");
        int dot = plain.lastIndexOf('.');
        boolean hasExtension = dot >= 0 && plain.substring(dot).matches("\\.[a-z0-9]{1,8}");
        String stem = (hasExtension ? plain.substring(0, dot) : plain)
                .replace('.', '-')
                .replaceAll("^-+|-+$", "");
        return (stem.isEmpty() ? "document" : stem.substring(0, Math.min(stem.length(), 60)))
                + (hasExtension ? plain.substring(dot) : "");
    }
}
