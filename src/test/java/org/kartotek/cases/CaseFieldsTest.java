package org.kartotek.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kartotek.access.Party;
import org.kartotek.api.cases.CaseResource;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Value;
import org.kartotek.imports.file.ImportKind;
import org.kartotek.records.model.CaseDetails;
import org.kartotek.records.model.Holder;
import org.kartotek.search.Criteria;

/** Names what a field of {@link CaseChange} lacks elsewhere. */
class CaseFieldsTest {
    /** The correspondents go by their role, and CorrespondentsIT follows them. */
    private static final List<String> FIELDS = Command.empty(CaseChange.class).fields().stream()
            .map(Value::name)
            .filter(name -> !name.equals("correspondents"))
            .toList();

    @Test
    void eachFieldIsLoggedImportedAnsweredAndExported() {
        CaseDetails details = CaseDetails.blank(new Holder(Party.user("anna"), "hr"), null);

        assertThat(details.loggedValues()).as("CaseDetails.loggedValues").containsOnlyKeys(FIELDS);
        assertThat(ImportKind.CASES.fields()).as("the import's fields").containsAll(FIELDS);
        assertThat(Arrays.stream(CaseResource.CaseJson.class.getRecordComponents())
                        .map(RecordComponent::getName))
                .as("the components of CaseJson, which are also the export's columns")
                .containsAll(FIELDS);
    }

    @Test
    void eachFieldHasAFilterOrIsKnownToHaveNone() {
        assertThat(FIELDS)
                .filteredOn(
                        field -> !Criteria.FOR_CASES.contains(field) && !Criteria.FOR_CASES.contains(field + "From"))
                .as("fields with no filter in Criteria")
                .containsExactly("title", "supplementaryManagers", "restriction");
    }
}
