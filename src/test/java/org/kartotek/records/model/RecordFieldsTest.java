package org.kartotek.records.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Value;
import org.kartotek.imports.file.ImportKind;
import org.kartotek.search.Criteria;

/** Names what a field of a record lacks, where that does not follow from its declaration. */
class RecordFieldsTest {
    private static final Set<String> FIELDS = RecordMetadata.of("", RecordType.INTERNAL, Status.OPEN, null, null)
            .values()
            .keySet();

    @Test
    void eachFieldCanBeChangedAndImported() {
        assertThat(Command.empty(RecordChange.class).fields())
                .as("the components of RecordChange")
                .extracting(Value::name)
                .containsAll(FIELDS);
        assertThat(ImportKind.RECORDS.fields()).as("the import's fields").containsAll(FIELDS);
    }

    @Test
    void eachFieldIsSearchedByItsWordsOrHasAFilter() {
        List<String> withoutEither = FIELDS.stream()
                .filter(field -> !field.equals("title") && !RecordMetadata.OPTIONAL_TEXTS.contains(field))
                .filter(field ->
                        !Criteria.FOR_RECORDS.contains(field) && !Criteria.FOR_RECORDS.contains(field + "From"))
                .toList();

        assertThat(withoutEither).as("fields with no filter in Criteria").isEmpty();
    }
}
