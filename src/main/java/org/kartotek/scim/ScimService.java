package org.kartotek.scim;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.unboundid.scim2.common.filters.Filter;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.SetEditor;
import org.kartotek.organisation.editing.UnitEditor;
import org.kartotek.organisation.editing.UserEditor;
import org.kartotek.settings.Setting;
import org.kartotek.settings.Settings;

/** Serves SCIM requests, which an administrator or an account for the directory makes within their own authority. Each request is one change. */
@Stateless
public class ScimService {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private UserEditor users;

    @Inject
    private UnitEditor units;

    @Inject
    private SetEditor sets;

    @Inject
    private Leavers leavers;

    @Inject
    private ChangeLog log;

    @Inject
    private Settings settings;

    /** The start counts from 1. */
    @Reads
    public ObjectNode list(Caller caller, Party.Kind kind, @Nullable String filter, int start, int count) {
        ScimResources resources = resources(caller, kind);
        Filter wanted = filter == null ? null : ScimSyntax.filter(filter);
        List<ObjectNode> found = resources
                .all()
                .filter(resource -> wanted == null || ScimSyntax.matches(wanted, resource))
                .toList();
        int first = Math.max(1, start);
        return ScimSyntax.list(
                found.size(),
                first,
                found.stream()
                        .skip(first - 1L)
                        .limit(Math.clamp(count, 0, Limits.PAGE_ROWS))
                        .toList());
    }

    @Reads
    public ObjectNode get(Caller caller, Party party) {
        return resources(caller, party.kind()).get(party.key());
    }

    @Writes
    public ObjectNode create(Caller caller, Party.Kind kind, JsonNode body) {
        ScimResources resources = resources(caller, kind);
        return resources.get(resources.create(RequestedResource.of(body)));
    }

    @Writes
    public ObjectNode replace(Caller caller, Party party, JsonNode body) {
        ScimResources resources = resources(caller, party.kind());
        resources.replace(party.key(), RequestedResource.of(body));
        return resources.get(party.key());
    }

    @Writes
    public ObjectNode patch(Caller caller, Party party, JsonNode body) {
        ScimResources resources = resources(caller, party.kind());
        RequestedResource requested = RequestedResource.of(resources.get(party.key()));
        requested.patch(body);
        resources.replace(party.key(), requested);
        return resources.get(party.key());
    }

    @Writes
    public void delete(Caller caller, Party party) {
        resources(caller, party.kind()).delete(party.key());
        if (party.isUser()) {
            new ScimGroups(scope(caller), sets).removeEverywhere(party.key());
        }
    }

    private ScimResources resources(Caller caller, Party.Kind kind) {
        return kind == Party.Kind.USER
                ? new ScimUsers(scope(caller), users, units, leavers)
                : new ScimGroups(scope(caller), sets);
    }

    private ScimResources.Scope scope(Caller caller) {
        User actor = syncingUser(caller);
        List<Unit> reached = organisations
                .current()
                .units()
                .filter(unit -> unit.isAuthority() && actor.reaches(unit.key()))
                .toList();
        if (reached.size() != 1) {
            throw Refusal.forbidden("role_required.sync");
        }
        return new ScimResources.Scope(actor, reached.getFirst().key(), organisations, entities, log);
    }

    /** Sync never waits for a second person, so with that setting on no administrator may do it. */
    private User syncingUser(Caller caller) {
        User user = organisations.current().requireAccount(caller);
        if (user.has(Role.DIRECTORY)) {
            // The editors ask for an administrator, which this account is for the length of the request.
            return new User(
                    user.username(),
                    user.name(),
                    user.email(),
                    user.units(),
                    Set.of(Role.ADMINISTRATOR),
                    true,
                    user.limited(),
                    user.authority());
        }
        user.require(Role.ADMINISTRATOR);
        if (settings.ofOrganisation(Setting.SECOND_PERSON) == Setting.Toggle.ON) {
            throw Refusal.forbidden("role_required.directory");
        }
        return user;
    }
}
