package org.kartotek.letters.rendering;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a stretch of text looks. */
record Style(Set<Trait> traits) {
    enum Trait {
        BOLD,
        ITALIC,
        UNDERLINED,
        STRUCK,
        MONOSPACED,
        RAISED,
        LOWERED,
        MUTED
    }

    static final Style PLAIN = new Style(Set.of());
    static final Style BOLD = PLAIN.with(Trait.BOLD);
    static final Style MUTED = PLAIN.with(Trait.MUTED);

    Style with(Trait trait) {
        return new Style(Stream.concat(traits.stream(), Stream.of(trait)).collect(Collectors.toUnmodifiableSet()));
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** The size of the letters, in a paragraph of the given size. */
    float size(float ofParagraph) {
        if (is(Trait.RAISED) || is(Trait.LOWERED)) {
            return ofParagraph * 0.7f;
        }
        return is(Trait.MONOSPACED) ? ofParagraph * 0.9f : ofParagraph;
    }

    /** How far above the baseline the letters stand. */
    float rise(float ofParagraph) {
        if (is(Trait.RAISED)) {
            return ofParagraph * 0.35f;
        }
        return is(Trait.LOWERED) ? ofParagraph * -0.15f : 0;
    }
}
