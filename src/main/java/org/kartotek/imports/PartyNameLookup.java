package org.kartotek.imports;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kartotek.access.Party;
import org.kartotek.common.Refusal;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.imports.mapping.UnknownValues;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.User;

/** Finds an authority's parties by key or by name. A name that fits none or several is refused. */
final class PartyNameLookup {
    private static final int SLUG_LENGTH = 56;

    private final Organisation organisation;
    private final UnknownValues unknown;
    private final Map<String, Set<Party>> byKey = new HashMap<>();
    private final Map<String, Set<Party>> byName = new HashMap<>();

    PartyNameLookup(Organisation organisation, String authority, UnknownValues unknown) {
        this.unknown = unknown;
        this.organisation = organisation;
        for (Party party : organisation.parties().toList()) {
            if (organisation.authorityOf(party).equals(Optional.of(authority))) {
                add(party, organisation.name(party));
                if (party.isUser()) {
                    organisation.user(party.key()).map(User::email).ifPresent(email -> add(party, email));
                }
            }
        }
    }

    void add(Party party, String name) {
        for (String prefix : List.of("", party.kind().key() + ":")) {
            byKey.computeIfAbsent(prefix + party.key(), key -> new TreeSet<>()).add(party);
            byName.computeIfAbsent(prefix + TextFolding.comparableName(name), key -> new TreeSet<>())
                    .add(party);
        }
    }

    /** Within one kind of party, an exactly spelled key wins over a name. No kind wins over another, so "hr" is ambiguous if it is both a unit and a group. */
    Optional<Party> find(String field, String text, Set<Party.Kind> kinds) {
        String wanted = TextFolding.comparableName(text);
        Set<Party> found = new TreeSet<>();
        for (Party.Kind kind : kinds) {
            List<Party> keyed = ofKind(byKey, wanted, kind);
            found.addAll(keyed);
            if (keyed.isEmpty() || !wanted.equals(text)) {
                found.addAll(ofKind(byName, wanted, kind));
            }
        }
        if (found.size() > 1) {
            unknown.note(field, text);
            throw Refusal.invalid(
                    field,
                    "ambiguous_name",
                    Input.label(field),
                    Input.quoted(text),
                    found.stream().map(Party::toString).collect(Collectors.joining(", ")));
        }
        return found.stream().findFirst();
    }

    Party require(String field, String text, Set<Party.Kind> kinds) {
        Optional<Party> found = find(field, text, kinds);
        if (found.isPresent()) {
            return found.get();
        }
        unknown.note(field, text);
        throw Refusal.invalid(
                field,
                kinds.size() > 2 && text.matches("(?s).*[,;\\n].*") ? "unknown_party.several" : "unknown_party",
                Input.label(field),
                Input.quoted(text));
    }

    /** Makes a key from the name, which no party of that kind has in any authority. */
    Party unusedKey(Party.Kind kind, String name, Predicate<String> reserved) {
        String slug = TextFolding.fold(name)
                .replace("ø", "oe")
                .replace("æ", "ae")
                .replace("ß", "ss")
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        String stem = slug.isEmpty() ? kind.key() : slug.substring(0, Math.min(SLUG_LENGTH, slug.length()));
        String key = stem;
        for (int suffix = 2;
                organisation.authorityOf(new Party(kind, key)).isPresent()
                        || byKey.containsKey(new Party(kind, key).toString())
                        || reserved.test(key);
                suffix++) {
            key = stem + "-" + suffix;
        }
        return new Party(kind, key);
    }

    private static List<Party> ofKind(Map<String, Set<Party>> index, String text, Party.Kind kind) {
        return index.getOrDefault(text, Set.of()).stream()
                .filter(party -> party.kind() == kind)
                .toList();
    }
}
