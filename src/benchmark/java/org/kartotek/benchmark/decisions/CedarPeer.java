package org.kartotek.benchmark.decisions;

import com.cedarpolicy.BasicAuthorizationEngine;
import com.cedarpolicy.CedarJson;
import com.cedarpolicy.model.AuthorizationRequest;
import com.cedarpolicy.model.AuthorizationSuccessResponse;
import com.cedarpolicy.model.entity.Entity;
import com.cedarpolicy.model.exception.AuthException;
import com.cedarpolicy.model.exception.CacheException;
import com.cedarpolicy.model.policy.PolicySet;
import com.cedarpolicy.value.CedarList;
import com.cedarpolicy.value.EntityUID;
import com.cedarpolicy.value.PrimBool;
import com.cedarpolicy.value.Value;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.Right;
import org.kartotek.settings.Setting;

/** Cedar with its policies parsed once, and given only the two entities that the question is about. */
record CedarPeer(EntityUID principal, EntityUID resource, Set<Entity> entities) {
    private static final String POLICIES = """
            permit (principal, action == Action::"read", resource) when { principal in resource.read };
            permit (principal, action == Action::"write_documents", resource) when { principal in resource.write_documents };
            permit (principal, action == Action::"full_write", resource) when { principal in resource.full_write };
            forbid (principal, action, resource) unless { principal.active };
            forbid (principal, action, resource) unless { principal in resource.authority };
            forbid (principal, action, resource) unless { resource.recordGate.isEmpty() || principal in resource.recordGate };
            forbid (principal, action, resource) unless { resource.caseGate.isEmpty() || principal in resource.caseGate };
            forbid (principal, action, resource)
            when { principal.limited && resource.recordGate.isEmpty() && resource.caseGate.isEmpty() && principal != resource.responsible };
            """;
    private static final BasicAuthorizationEngine ENGINE = new BasicAuthorizationEngine();
    private static final PolicySet PARSED = parse();
    private static final Map<Right, EntityUID> ACTIONS =
            Setting.RIGHTS.stream().collect(Collectors.toMap(right -> right, right -> uid("Action", right.key())));

    static CedarPeer of(DecisionInput input) {
        Person person = input.person();
        RecordFacts facts = input.record();
        Map<String, Value> record = new HashMap<>(Map.of(
                "authority",
                uid(Party.authority(facts.authority())),
                "responsible",
                uid(facts.responsible()),
                "recordGate",
                list(facts.restriction().parties()),
                "caseGate",
                list(facts.inherited().parties())));
        Setting.RIGHTS.forEach(right -> record.put(right.key(), list(input.holders(right))));
        EntityUID principal = uid(person.party());
        EntityUID resource = uid("Record", "asked");
        return new CedarPeer(
                principal,
                resource,
                Set.of(
                        new Entity(
                                principal,
                                Map.of(
                                        "active",
                                        new PrimBool(person.active()),
                                        "limited",
                                        new PrimBool(person.limited())),
                                person.parties().stream()
                                        .filter(party -> !party.isUser())
                                        .map(CedarPeer::uid)
                                        .collect(Collectors.toSet())),
                        new Entity(resource, record, Set.of())));
    }

    AuthorizationSuccessResponse decide(Right right) throws AuthException {
        return ENGINE.isAuthorized(request(right), PARSED, entities).success.orElseThrow();
    }

    /** The native call alone, with its request already written as JSON. The rest of a decision's time is the Java binding's. */
    Callable<Object> nativeCall() throws ReflectiveOperationException, IOException {
        Constructor<?> stateful = Class.forName(BasicAuthorizationEngine.class.getName() + "$StatefulAuthRequest")
                .getDeclaredConstructors()[0];
        Method call = BasicAuthorizationEngine.class.getDeclaredMethod("callCedarJNI", String.class, String.class);
        stateful.setAccessible(true);
        call.setAccessible(true);
        String json = CedarJson.objectWriter()
                .writeValueAsString(stateful.newInstance(
                        request(Right.READ), PARSED.cacheKey().orElseThrow(), null, entities));
        return () -> call.invoke(null, "StatefulAuthorizationOperation", json);
    }

    private AuthorizationRequest request(Right right) {
        return new AuthorizationRequest(principal, ACTIONS.get(right), resource, Map.of());
    }

    private static PolicySet parse() {
        try {
            PolicySet policies = PolicySet.parsePolicies(POLICIES);
            policies.cache();
            return policies;
        } catch (AuthException | CacheException e) {
            throw new IllegalStateException(e);
        }
    }

    private static CedarList list(List<Party> parties) {
        return new CedarList(parties.stream().<Value>map(CedarPeer::uid).toList());
    }

    private static EntityUID uid(Party party) {
        return uid("Party", party.toString());
    }

    private static EntityUID uid(String type, String id) {
        return EntityUID.parse(type + "::\"" + id + "\"").orElseThrow();
    }
}
