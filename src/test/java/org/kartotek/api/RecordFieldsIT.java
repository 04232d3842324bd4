package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kartotek.common.Messages;
import org.kartotek.common.UserLocale;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.MaxLength;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Portal;
import org.kartotek.support.Session;
import org.kartotek.support.Town;

/** Follows each optional text of a record through the product. A field that is added is tried without a change here. */
@OnBothDatabases
class RecordFieldsIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");

    static List<String> fields() {
        return RecordMetadata.OPTIONAL_TEXTS;
    }

    @ParameterizedTest
    @MethodSource("fields")
    void aTextIsStoredShownLoggedFoundAndExported(String field) {
        String id = town.annasRecord("{title: 'Plan'}");
        String record = "/records/" + id;

        anna.patch(record, Map.of(field, "zqxshelf")).is(200);

        assertThat(anna.get(record).json().path(field).asText())
                .as("%s in the route's answer. StoredRecord must store it", field)
                .isEqualTo("zqxshelf");
        assertThat(anna.get(record + "/history").each("text").getLast()).contains(Input.label(field));
        assertThat(anna.get("/records?q=zqxshelf").each("id")).containsExactly(id);
        assertThat(anna.get("/records?format=csv").csv().getFirst()).containsEntry(field, "zqxshelf");
        assertThat(town.withRole("hanne", "auditor").get("/audit?record=" + id).body())
                .contains(field)
                .doesNotContain("zqxshelf");
        Client session = Session.signIn(new Client(Portal.address()).in(town.own("~")), "anna~", Town.PASSWORD);
        assertThat(session.page("/records/view?id=" + id).is(200).body()).contains(">zqxshelf</dd>");
        assertThat(session.page("/records/edit?id=" + id).is(200).body())
                .as("an input for %s in WEB-INF/records/detail-fields.xhtml", field)
                .contains("name=\"form:" + field + "\"", "zqxshelf");
    }

    @ParameterizedTest
    @MethodSource("fields")
    void aTextIsImportedByItsDanishLabelUpToItsLimitAndRefusedBeyondIt(String field) throws NoSuchFieldException {
        MaxLength limit = RecordChange.class.getDeclaredField(field).getAnnotation(MaxLength.class);
        assertThat(limit).as("@MaxLength on RecordChange.%s", field).isNotNull();
        String longest = "x".repeat(limit.value());
        String danishLabel = new UserLocale(UserLocale.DANISH, ZoneOffset.UTC).call(() -> Input.label(field));
        String rows = "title,responsible," + danishLabel + "\nPlan,anna~," + longest;

        town.admin().importFile("records?authority=town~", rows).is(200);

        assertThat(anna.get("/records").each(field)).containsExactly(longest);
        assertThat(town.admin()
                        .importFile("records?authority=town~", rows + "x")
                        .is(422)
                        .body())
                .contains(Messages.text("refusal.too_long", Input.label(field), limit.value(), limit.value() + 1));
        anna.post("/records", Map.of("title", "Plan", field, longest + "x")).refused(422, "too_long");
    }
}
