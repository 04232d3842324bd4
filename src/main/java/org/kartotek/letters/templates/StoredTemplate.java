package org.kartotek.letters.templates;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.organisation.Organisation;

@Entity
@Table(name = "letter_template")
public class StoredTemplate {
    @Id
    long id;

    String authority = "";

    @Column(name = "unit_key")
    String unit = "";

    @Enumerated(EnumType.STRING)
    TemplateKind kind = TemplateKind.TEXT;

    String name = "";
    String content = "";
    String heading = "";

    @Column(name = "return_address")
    String returnAddress = "";

    String details = "";
    String footer = "";

    @Column(name = "window_on_right")
    boolean windowOnRight;

    @Column(name = "reply_to")
    String replyTo = "";

    @Column(name = "file_name")
    @Nullable
    String fileName;

    @Nullable
    String sha256;

    long revision;

    protected StoredTemplate() {}

    public Letterhead letterhead() {
        return new Letterhead(
                heading,
                returnAddress,
                details,
                footer,
                windowOnRight,
                replyTo,
                kind == TemplateKind.LETTERHEAD ? Objects.toString(sha256, "") : "");
    }

    public @Nullable String sha256() {
        return sha256;
    }

    public TemplateView view(Organisation organisation) {
        return new TemplateView(
                id,
                kind,
                name,
                organisation.named(Party.unit(unit)),
                content,
                letterhead(),
                fileName,
                Long.toString(revision));
    }
}
