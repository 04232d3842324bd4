package org.kartotek.accessindex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kartotek.access.Keyed;
import org.kartotek.access.Level;
import org.kartotek.access.Reason;
import org.kartotek.access.Right;

class SpanFileTest {
    /** A constant that is put anywhere but last would change what a saved index means. Raise SpanFile.FORMAT then. */
    @Test
    void theConstantsThatAreSavedByPlaceKeepTheirPlaces() {
        assertThat(Stream.of(Reason.values()).map(Keyed::key))
                .startsWith(
                        "responsible level send chat note request participant supplementary former_responsible deputy"
                                .split(" "));
        assertThat(Stream.of(Right.values()).map(Keyed::key))
                .containsExactly("none", "read", "write_documents", "full_write");
        assertThat(Stream.of(Level.values()).map(Keyed::key)).containsExactly("involved", "unit", "all");
    }

    @Test
    void eachKindOfGrantHasABitOfItsOwn() {
        assertThat(Long.bitCount(SpanKind.grantMask((reason, right) -> true)))
                .isEqualTo(Reason.values().length * Right.values().length);
    }
}
