package org.kartotek.benchmark.decisions;

import java.util.List;
import java.util.Map;
import org.casbin.jcasbin.main.EnforceResult;
import org.casbin.jcasbin.main.Enforcer;
import org.casbin.jcasbin.model.Model;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.benchmark.data.Staff;
import org.kartotek.settings.Setting;

/**
 * jCasbin at its best: an enforcer for each record that holds only that record's grants and restrictions, as with filtered
 * loading, and the user's memberships as roles.
 */
record CasbinPeer(Enforcer enforcer, DecisionInput asking) {
    private static final String MODEL = """
            [request_definition]
            r = sub, act, active, unhindered
            [policy_definition]
            p = sub, act, reason
            [role_definition]
            g = _, _
            [policy_effect]
            e = some(where (p.eft == allow))
            [matchers]
            m = r.act == p.act && g(r.sub, p.sub) && r.active && r.unhindered && g(r.sub, "authority:city") && g(r.sub, "recordGate") && g(r.sub, "caseGate")
            """;

    static CasbinPeer of(DecisionInput input) {
        Enforcer enforcer = new Enforcer(Model.newModelFromString(MODEL));
        enforcer.enableLog(false);
        Person person = input.person();
        RecordRules.grants(input.record())
                .forEach(grant -> Setting.RIGHTS.stream()
                        .filter(grant.right()::atLeast)
                        .forEach(right -> enforcer.addPolicy(
                                grant.party().toString(),
                                right.key(),
                                grant.reason().key())));
        person.parties().forEach(party -> enforcer.addGroupingPolicy(person.username(), party.toString()));
        Map.of(
                        "recordGate",
                        input.record().restriction(),
                        "caseGate",
                        input.record().inherited())
                .forEach((gate, restriction) -> (restriction.applies()
                                ? restriction.parties()
                                : List.of(Party.authority(Staff.AUTHORITY)))
                        .forEach(party -> enforcer.addGroupingPolicy(party.toString(), gate)));
        return new CasbinPeer(enforcer, input);
    }

    EnforceResult decide(Right right) {
        Person person = asking.person();
        return enforcer.enforceEx(
                person.username(),
                right.key(),
                person.active(),
                !person.limited()
                        || RecordRules.isRestricted(asking.record())
                        || asking.record().responsible().equals(person.party()));
    }
}
