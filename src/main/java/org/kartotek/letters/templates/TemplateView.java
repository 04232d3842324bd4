package org.kartotek.letters.templates;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.kartotek.organisation.NamedParty;

/** A template. The parts that its kind lacks are empty. {@code fileName} names its Word file or its logo. */
public record TemplateView(
        long id,
        TemplateKind kind,
        String name,
        NamedParty unit,
        String text,
        Letterhead letterhead,
        @Nullable String fileName,
        String version)
        implements Serializable {}
