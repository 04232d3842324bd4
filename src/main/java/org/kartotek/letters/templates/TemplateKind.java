package org.kartotek.letters.templates;

import org.kartotek.access.Keyed;

/** The name is stored, so a constant is never renamed. */
public enum TemplateKind implements Keyed {
    LETTERHEAD,
    TEXT,
    WORD
}
