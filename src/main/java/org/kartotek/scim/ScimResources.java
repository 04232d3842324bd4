package org.kartotek.scim;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.persistence.EntityManager;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.common.Refusal;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.User;

/** One authority's users or groups, as SCIM sees them. An id is the party's key. */
abstract class ScimResources {
    private static final int KEY_LENGTH = 56;

    /** Who is syncing, and into which authority. */
    record Scope(
            User actor, String authority, OrganisationCache organisations, EntityManager entities, ChangeLog log) {}

    final Scope scope;
    private final Party.Kind kind;

    ScimResources(Scope scope, Party.Kind kind) {
        this.scope = scope;
        this.kind = kind;
    }

    /** The attribute that must be unique within the authority. */
    abstract String uniqueAttribute();

    abstract ObjectNode render(Party party, DirectoryEntry entry);

    /** Saves the request in the organisation, and returns an entry with the attributes that the organisation has no place for. */
    abstract DirectoryEntry store(Party party, DirectoryEntry before, RequestedResource requested);

    /** Removes all access that the user or group has or gives. */
    abstract void clear(Party party);

    Stream<ObjectNode> all() {
        Map<String, DirectoryEntry> entries = loadEntries();
        return organisation()
                .parties()
                .filter(this::isInScope)
                .map(party -> Map.entry(
                        party,
                        Objects.requireNonNullElseGet(entries.get(party.toString()), () -> new DirectoryEntry(party))))
                .filter(found -> !found.getValue().removed)
                .map(found -> render(found.getKey(), found.getValue()));
    }

    ObjectNode get(String id) {
        return render(new Party(kind, id), requireEntry(id));
    }

    /** Never revives a deleted user or group. Directories reuse names and external ids, and a newcomer must not inherit access through either. */
    String create(RequestedResource requested) {
        DirectoryEntry entry = new DirectoryEntry(unusedKey(checkName(requested, "")));
        requested.active = Objects.requireNonNullElse(requested.active, true);
        save(entry, requested);
        return Party.of(entry.party).key();
    }

    void replace(String id, RequestedResource requested) {
        String currentName = get(id).path(uniqueAttribute()).asText();
        if (!requestedName(requested).equals(currentName)) {
            checkName(requested, id);
        }
        save(requireEntry(id), requested);
    }

    void delete(String id) {
        DirectoryEntry entry = requireEntry(id);
        clear(new Party(kind, id));
        entry.removed = true;
        scope.entities().merge(entry);
        log(Action.DIRECTORY_ENTRY_DELETED, entry, new Differences());
    }

    Organisation organisation() {
        return scope.organisations().current();
    }

    private void save(DirectoryEntry before, RequestedResource requested) {
        DirectoryEntry entry = store(Party.of(before.party), before, requested);
        entry.externalId = requested.text("externalid");
        Differences differences = entry.differencesFrom(before);
        if (!differences.isEmpty()) {
            log(Action.DIRECTORY_ENTRY_SAVED, entry, differences);
            scope.entities().merge(entry);
        }
    }

    private void log(Action action, DirectoryEntry entry, Differences differences) {
        scope.log()
                .change()
                .log(
                        scope.actor().username(),
                        action,
                        LogTarget.party(scope.authority(), Party.of(entry.party)),
                        differences);
    }

    private String requestedName(RequestedResource requested) {
        return requested.text(uniqueAttribute().toLowerCase(Locale.ROOT));
    }

    private String checkName(RequestedResource requested, String ownId) {
        String name = requestedName(requested);
        if (name.isEmpty()) {
            throw ScimSyntax.refusal("invalidValue", uniqueAttribute());
        }
        if (all().anyMatch(other -> other.path(uniqueAttribute()).asText().equalsIgnoreCase(name)
                && !other.path("id").asText().equals(ownId))) {
            throw Refusal.conflict("uniqueness.scim", Input.quoted(name));
        }
        return name;
    }

    private Party unusedKey(String name) {
        String slug = TextFolding.fold(name).replaceAll("[^a-z0-9._@-]+", "-");
        String stem = slug.matches("[._@-]*") ? kind.key() : Party.isKey(slug) ? slug : slug.substring(0, KEY_LENGTH);
        Party party = new Party(kind, stem);
        for (int suffix = 2; organisation().isTaken(party); suffix++) {
            party = new Party(kind, stem.substring(0, Math.min(KEY_LENGTH, stem.length())) + "-" + suffix);
        }
        return party;
    }

    private DirectoryEntry requireEntry(String id) {
        Party party = new Party(kind, id);
        if (!isInScope(party)) {
            throw Refusal.notFound(kind.key());
        }
        DirectoryEntry stored = scope.entities().find(DirectoryEntry.class, party.toString());
        if (stored != null && stored.removed) {
            throw Refusal.notFound(kind.key());
        }
        return stored != null ? stored : new DirectoryEntry(party);
    }

    private Map<String, DirectoryEntry> loadEntries() {
        return scope.entities()
                .createQuery("SELECT e FROM DirectoryEntry e", DirectoryEntry.class)
                .setHint("eclipselink.read-only", true)
                .getResultStream()
                .collect(Collectors.toMap(entry -> entry.party, entry -> entry));
    }

    private boolean isInScope(Party party) {
        return party.kind() == kind
                && !organisation().isRetired(party)
                && organisation().authorityOf(party).equals(Optional.of(scope.authority()));
    }
}
