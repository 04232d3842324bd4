package org.kartotek.sync;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.persistence.EntityManager;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.common.Folding;
import org.kartotek.common.Input;
import org.kartotek.common.Refusal;
import org.kartotek.organisation.Directories;
import org.kartotek.organisation.Directory;
import org.kartotek.organisation.User;

/** One authority's users or groups, as SCIM sees them. An id is the party's key. */
abstract class Resources {
    private static final int KEY_LENGTH = 56;

    /** Who is syncing, and into which authority. */
    record Scope(User actor, String authority, Directories directories, EntityManager entities) {}

    final Scope scope;
    private final Party.Kind kind;

    Resources(Scope scope, Party.Kind kind) {
        this.scope = scope;
        this.kind = kind;
    }

    /** The attribute that no two may share. */
    abstract String uniqueAttribute();

    abstract ObjectNode render(Party party, DirectoryEntry entry);

    abstract void store(Party party, DirectoryEntry entry, Draft draft);

    /** Takes all access away. */
    abstract void retire(Party party);

    Stream<ObjectNode> all() {
        Map<String, DirectoryEntry> entries = entries();
        return directory()
                .parties()
                .filter(this::isOwn)
                .map(party -> Map.entry(
                        party,
                        Objects.requireNonNullElseGet(entries.get(party.toString()), () -> new DirectoryEntry(party))))
                .filter(found -> !found.getValue().removed)
                .map(found -> render(found.getKey(), found.getValue()));
    }

    ObjectNode one(String id) {
        return render(new Party(kind, id), entry(id));
    }

    /** Only the same external id brings a deleted one back. Someone new with an old name must not inherit its access. */
    String create(Draft draft) {
        String name = checkName(draft, "");
        DirectoryEntry entry = entries().values().stream()
                .filter(old -> old.removed
                        && !old.externalId.isEmpty()
                        && old.externalId.equals(draft.text("externalid"))
                        && isOwn(Party.of(old.party)))
                .findFirst()
                .map(old -> scope.entities().find(DirectoryEntry.class, old.party))
                .orElseGet(() -> new DirectoryEntry(free(name)));
        entry.removed = false;
        draft.active = Objects.requireNonNullElse(draft.active, true);
        save(entry, draft);
        return Party.of(entry.party).key();
    }

    void replace(String id, Draft draft) {
        if (!draft.text(uniqueAttribute().toLowerCase(Locale.ROOT))
                .equals(one(id).path(uniqueAttribute()).asText())) {
            checkName(draft, id);
        }
        save(entry(id), draft);
    }

    void delete(String id) {
        DirectoryEntry entry = entry(id);
        retire(new Party(kind, id));
        entry.removed = true;
        scope.entities().merge(entry);
    }

    Directory directory() {
        return scope.directories().current();
    }

    private void save(DirectoryEntry entry, Draft draft) {
        entry.externalId = draft.text("externalid");
        store(Party.of(entry.party), entry, draft);
        scope.entities().merge(entry);
    }

    private String checkName(Draft draft, String ownId) {
        String name = draft.text(uniqueAttribute().toLowerCase(Locale.ROOT));
        if (name.isEmpty()) {
            throw ScimSyntax.refusal("invalidValue", uniqueAttribute());
        }
        if (all().anyMatch(other -> other.path(uniqueAttribute()).asText().equalsIgnoreCase(name)
                && !other.path("id").asText().equals(ownId))) {
            throw Refusal.conflict("uniqueness.scim", Input.quoted(name));
        }
        return name;
    }

    private Party free(String name) {
        String slug = Folding.fold(name).replaceAll("[^a-z0-9._@-]+", "-");
        String stem = slug.matches("[._@-]*") ? kind.key() : Party.isKey(slug) ? slug : slug.substring(0, KEY_LENGTH);
        Party party = new Party(kind, stem);
        for (int suffix = 2;
                directory().set(party).isPresent()
                        || (party.isUser() && directory().user(party.key()).isPresent());
                suffix++) {
            party = new Party(kind, stem.substring(0, Math.min(KEY_LENGTH, stem.length())) + "-" + suffix);
        }
        return party;
    }

    private DirectoryEntry entry(String id) {
        return Optional.of(new Party(kind, id))
                .filter(this::isOwn)
                .map(party -> Objects.requireNonNullElseGet(
                        scope.entities().find(DirectoryEntry.class, party.toString()), () -> new DirectoryEntry(party)))
                .filter(entry -> !entry.removed)
                .orElseThrow(() -> Refusal.notFound(kind.key()));
    }

    private Map<String, DirectoryEntry> entries() {
        return scope.entities()
                .createQuery("SELECT e FROM DirectoryEntry e", DirectoryEntry.class)
                .setHint("eclipselink.read-only", true)
                .getResultStream()
                .collect(Collectors.toMap(entry -> entry.party, entry -> entry));
    }

    private boolean isOwn(Party party) {
        return party.kind() == kind
                && directory()
                        .authorityOf(party)
                        .filter(scope.authority()::equals)
                        .isPresent();
    }
}
