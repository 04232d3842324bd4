package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.LoggedChanges;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.ScimClient;
import org.kartotek.support.Town;

/** Each change to accounts and the organisation is logged as what it is, and a request that changes nothing logs no change. */
@OnBothDatabases
class AccountTrailIT {
    private final Town town = new Town();
    private final Client ida = town.withRole("ida", "administrator");
    private final ScimClient scim = new ScimClient(ida);
    private final LoggedChanges changes = new LoggedChanges(town.admin());

    @Test
    void tokens() {
        Client first = town.anew("anna");
        assertThat(logged()).containsExactly("anna~ token_created");
        first.delete("/tokens/current").is(204);
        assertThat(logged()).containsExactly("anna~ token_revoked");

        Answer second = ida.post("/tokens", Map.of("username", "anna~", "password", Town.PASSWORD));
        ida.delete("/users/anna~/tokens/" + second.id()).is(204);
        ida.delete("/users/anna~/tokens/" + second.id()).is(404);
        ida.post("/tokens", Map.of("username", "anna~", "password", "wrong")).is(401);
        assertThat(logged()).containsExactly("anna~ token_created", "ida~ token_revoked");
        assertThat(town.admin().get("/audit?action=token_revoked&actor=ida~").body())
                .contains(second.id(), "anna~")
                .doesNotContain(second.text("token"));
    }

    @Test
    void passwordsAndLinks() {
        twice(() -> ida.patch("/users/anna~", "{mustChangePassword: true}").is(200));
        assertThat(logged()).containsExactly("ida~ password_demand_changed");
        ida.patch("/users/anna~", "{password: 'another-password'}").is(200);
        assertThat(logged()).containsExactly("ida~ password_reset");
        twice(() -> ida.put("/users/anna~/identity", "{subject: 'subject~'}").is(204));
        assertThat(logged()).containsExactly("ida~ identity_linked");
        twice(() -> ida.put("/users/anna~/identity", "{subject: null}").is(204));
        assertThat(logged()).containsExactly("ida~ identity_unlinked", "ida~ sign_ins_ended");
    }

    @Test
    void deputies() {
        ida.put("/users/anna~/deputies/bo~", "{from: '2999-01-01'}").is(201);
        ida.delete("/users/anna~/deputies/bo~").is(204);
        assertThat(logged()).containsExactly("ida~ deputy_named", "ida~ deputy_cancelled");
        ida.put("/users/anna~/deputies/bo~", "{}").is(201);
        ida.delete("/users/anna~/deputies/bo~").is(204);
        assertThat(logged()).containsExactly("ida~ deputy_named", "ida~ deputy_began", "ida~ deputy_ended");
    }

    @Test
    void theOrganisation() {
        twice(() -> ida.put("/units/new~", "{name: 'New', parent: 'town~'}"));
        twice(() -> ida.put("/teams/new~", "{name: 'New', members: ['bo~']}"));
        twice(() -> ida.patch("/users/bo~", "{name: 'New'}"));
        ida.patch("/users/bo~?preview=true", "{active: false}").is(200);
        assertThat(logged()).containsExactly("ida~ unit_saved", "ida~ set_saved", "ida~ user_saved");
        twice(() -> ida.delete("/units/new~"));
        twice(() -> ida.delete("/teams/new~"));
        assertThat(logged()).containsExactly("ida~ unit_retired", "ida~ set_saved", "ida~ set_retired");
    }

    @Test
    void theDirectory() {
        ida.put(
                        "/users/kim~",
                        Map.of(
                                "name",
                                "Kim",
                                "units",
                                List.of("hr~"),
                                "roles",
                                List.of("auditor"),
                                "password",
                                Town.PASSWORD))
                .is(201);
        assertThat(logged()).containsExactly("ida~ user_saved", "ida~ password_changed");
        twice(() -> scim.patch("/Users/kim~", "{op: 'replace', path: 'userName', value: 'kim.new~'}")
                .is(200));
        assertThat(logged()).containsExactly("ida~ directory_entry_saved");
        twice(() -> scim.patch("/Users/kim~", "{op: 'replace', path: 'active', value: false}")
                .is(200));
        assertThat(logged()).containsExactly("ida~ user_saved", "ida~ sign_ins_ended");
        scim.patch("/Users/kim~", "{op: 'replace', path: 'displayName', value: 'Kim Gone'}")
                .is(200);
        assertThat(logged()).containsExactly("ida~ user_saved");
        twice(() -> scim.call("DELETE", "/Users/kim~", null));
        assertThat(logged())
                .containsExactly(
                        "ida~ user_saved",
                        "ida~ password_removed",
                        "ida~ sign_ins_ended",
                        "ida~ directory_entry_deleted");
    }

    private static void twice(Runnable request) {
        request.run();
        request.run();
    }

    /** Only those made by this town's people. */
    private List<String> logged() {
        return changes.sinceLastCall().stream()
                .filter(change -> change.contains("~ "))
                .toList();
    }
}
