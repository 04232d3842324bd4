package org.kartotek.identity;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** The link from an account to its subject at the identity provider. */
@Entity
@Table(name = "external_identity")
public class ExternalIdentity {
    @Id
    String username;

    String issuer;
    String subject;

    protected ExternalIdentity() {}

    ExternalIdentity(String username, String issuer, String subject) {
        this.username = username;
        this.issuer = issuer;
        this.subject = subject;
    }
}
