package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

@OnBothDatabases
class TextVersionsIT {

    private final Town town = new Town();
    private final Client anna = town.as("anna");

    @Test
    void eachSavedTextIsAVersionThatCanBeComparedAndRestored() {
        String record = anna.record("{title: 'Permit', level: 'all', html: '<p>You <b>may</b> build.</p>'}");
        town.as("bo").patch(record, "{text: 'You may not build.'}").is(200);
        anna.patch(record, "{title: 'Refusal'}").is(200);

        assertThat(anna.get(record + "/versions/2/comparison")
                        .json()
                        .get("pieces")
                        .findValuesAsText("text"))
                .containsExactly("You may ", "not ", "build.");
        town.as("carl").post(record + "/versions/1/restore", null).refused(403, "right_required");
        assertThat(anna.post(record + "/versions/1/restore", null).is(200).text("html"))
                .isEqualTo("<p>You <b>may</b> build.</p>");
        assertThat(town.as("carl").get(record + "/versions").rows("version", "by", "text"))
                .containsExactly("3 anna~ You may build.", "2 bo~ You may not build.", "1 anna~ You may build.");
        anna.get(record + "/versions/4/comparison").refused(404, "not_found");
        anna.patch(record, "{status: 'closed'}").is(200);
        anna.post(record + "/versions/2/restore", null).refused(409, "record_completed");
    }

    @Test
    void aRecordWithNoTextHasNoVersionAndClearingATextIsOne() {
        String record = anna.record("{title: 'Permit'}");
        assertThat(anna.get(record + "/versions").total()).isZero();

        anna.patch(record, "{text: 'One'}").is(200);
        anna.patch(record, "{text: null}").is(200);
        assertThat(anna.get(record + "/versions").rows("version", "text")).containsExactly("2 ", "1 One");
    }

    @Test
    void aDraftIsItsAuthorsAloneAndGoesOutOfReachWithTheRecord() {
        Client bo = town.as("bo");
        String record = anna.record("{title: 'Permit', level: 'unit'}");
        bo.put(record + "/draft", "{html: '<p>Half a <script>x</script>thought</p>'}")
                .is(200);
        bo.put("/records/new/draft", "{html: '<p>New</p>'}").is(200);

        assertThat(bo.get(record + "/draft").text("html")).isEqualTo("<p>Half a thought</p>");
        anna.get(record + "/draft").is(404);
        anna.get("/records/new/draft").is(404);
        assertThat(anna.get("/records?q=thought").total()
                        + anna.get(record + "/versions").total())
                .isZero();
        anna.patch(record, "{level: 'involved'}").is(200);
        bo.get(record + "/draft").is(404);
        bo.delete("/records/new/draft").is(204);
        bo.get("/records/new/draft").is(404);
    }
}
