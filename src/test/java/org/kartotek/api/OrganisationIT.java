package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

@OnBothDatabases
class OrganisationIT {
    private final Town town = new Town();
    private final Client admin = town.admin();

    @Test
    void theLastAdministratorStays() {
        for (String change : List.of("{active: false}", "{roles: ['auditor']}", "{units: ['hr~']}")) {
            admin.patch("/users/admin", change).refused(409, "last_administrator");
        }
        admin.importFile("users?authority=town~", "username,name,units,active\nadmin,Admin,hr~,no\n")
                .is(422);
        assertThat(admin.get("/users/admin").text("active")).isEqualTo("true");
    }

    @Test
    void theTreeStaysATreeWithinItsAuthority() {
        admin.put("/units/hr~", "{name: 'HR', parent: 'payroll~'}").refused(422, "unit_cycle");
        admin.put("/units/hr~", "{name: 'HR', parent: 'county~'}").refused(422, "other_authority");
        admin.patch("/users/anna~", "{units: ['hr~', 'county~']}").refused(422, "other_authority");
        assertThat(admin.put("/units/payroll~", "{name: 'Pay', parent: 'it~'}")
                        .is(200)
                        .text("parent"))
                .isEqualTo("it~");
    }

    @Test
    void anAdministratorWithAUnitReachesOneAuthority() {
        Client ida = town.withRole("ida", "administrator");

        ida.patch("/users/bo~", "{limited: true}").is(200);
        ida.patch("/users/gus~", "{limited: true}").is(404);
        ida.patch("/users/admin", "{password: 'taken-over'}").is(404);
        ida.put("/users/admin", "{name: 'x', units: ['hr~'], password: 'taken-over'}")
                .refused(409, "key_taken");
        ida.patch("/users/ida~", "{units: []}").is(403);
        ida.put("/units/new~", "{name: 'New', parent: null}").is(403);
        ida.patch("/settings", "{defaultLevel: 'all'}").is(403);
    }

    @Test
    void personalSettingsAreForTheirOwnerOrAnAdministrator() {
        town.as("bo").patch("/users/anna~/settings", "{defaultLevel: 'all'}").is(403);
        admin.patch("/users/anna~/settings", "{defaultLevel: 'all'}").is(200);

        assertThat(town.as("anna").get("/users/anna~/settings").text("defaultLevel"))
                .isEqualTo("all");
        assertThat(town.as("anna")
                        .patch("/users/anna~/settings", "{defaultLevel: null}")
                        .text("defaultLevel"))
                .isNull();
    }

    @Test
    void membersAreToldWhenAnAdministratorJoinsThem() {
        town.withRole("ida", "administrator")
                .put("/groups/staff-matters~", "{name: 'Staff', authority: 'town~', members: ['anna~', 'ida~']}")
                .is(200);

        Answer notices = town.as("anna").get("/notices");
        assertThat(notices.rows("topic", "by")).containsExactly("joined ida~");
        town.as("anna").delete("/notices/" + notices.each("id").getFirst()).is(204);
        assertThat(town.as("anna").get("/notices").total()).isZero();
    }

    @Test
    void onlyARecordThatNobodyCanOpenIsRecovered() {
        String record = town.as("anna").record("{title: 'Stranded', restriction: ['user:anna~']}");
        String recovery = "{responsible: 'user:bo~', reason: 'Anna has left'}";
        admin.post(record + "/recovery", recovery).refused(409, "not_locked_out");
        admin.patch("/users/anna~", "{active: false}").is(200);

        admin.post(record + "/recovery", "{responsible: 'user:bo~'}").refused(422, "required");
        admin.post(record + "/recovery", recovery).is(204);

        assertThat(town.as("bo").get(record + "/access").rows("user", "right")).containsExactly("bo~ full_write");
        assertThat(town.as("bo").get(record + "/history").body()).contains("Anna has left");
        assertThat(town.as("bo").get("/notices").each("topic")).containsExactly("recovered");
    }
}
