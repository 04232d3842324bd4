package org.kartotek.imports.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DateColumnTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-31",
                "2024/3/31",
                "20240331",
                "2024-03-31T23:30:00.000+02:00",
                "2024-03-31 08:15",
                "31.03.2024",
                "31-03-2024 kl. 14.30",
                "31/3 2024",
                "31/03/24",
                "3/31/2024 2:30 PM",
                "31 Mar 2024",
                "31-MAR-24",
                "March 31st, 2024",
                "Sunday, 31 March 2024",
                "søndag den 31. marts 2024",
                "31. März 2024",
                "45382",
                "45382,99",
                "２０２４‑０３‑３１"
            })
    void aDateIsReadInAnyUsualForm(String cell) {
        assertThat(column(null, cell).read(cell)).isEqualTo("2024-03-31");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024",
                "Mar 24",
                "2024-13",
                "2024/25",
                "31/02/2024",
                "2023-02-29",
                "17",
                "soon",
                "31 Ma 2024",
                "2024-03-31 or later"
            })
    void whatIsNoDateIsRefused(String cell) {
        assertThatThrownBy(() -> column(null, cell).read(cell)).hasMessageContaining("is not a date");
    }

    @Test
    void oneRowSettlesTheOrderForAll() {
        assertThat(column(null, "01/02/2024", "13/02/2024").read("01/02/2024")).isEqualTo("2024-02-01");
        assertThat(column(null, "01/02/2024", "02/13/2024").read("01/02/2024")).isEqualTo("2024-01-02");
        assertThat(column(null, "05/05/2024").read("05/05/2024")).isEqualTo("2024-05-05");
    }

    @Test
    void anOrderThatCannotBeToldIsAskedFor() {
        assertThatThrownBy(() -> column(null, "05/05/2024", "01/02/2024", "31/02/2024"))
                .hasMessageContainingAll("“01/02/2024”", "line 3", "dateOrder=dmy");
        assertThatThrownBy(() -> column(null, "13/01/2024", "01/13/2024"))
                .hasMessageContainingAll("line 2", "line 3", "dateOrder=mdy");
        assertThat(column(DateColumn.Order.MDY, "01/02/2024").read("01/02/2024"))
                .isEqualTo("2024-01-02");
        assertThatThrownBy(() -> column(DateColumn.Order.MDY, "13/01/2024").read("13/01/2024"))
                .hasMessageContaining("month first");
    }

    @Test
    void aGuessedCenturyOrAHalfConvertedColumnIsSaid() {
        assertThat(column(null, "31/12/47").warnings())
                .singleElement()
                .asString()
                .contains("1947-12-31");
        assertThat(column(null, "2024-01-02", "13/02/2024").warnings())
                .singleElement()
                .asString()
                .contains("swapped");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03",
                "2024/3",
                "2024M03",
                "03/2024",
                "3.2024",
                "March 2024",
                "mar. 2024",
                "marts 2024",
                "2024 Mar"
            })
    void aMonthIsReadAsItsFirstDayAndThatIsSaid(String cell) {
        DateColumn column = column(null, "2024-01-15", cell, "2024-04");

        assertThat(column.read(cell)).isEqualTo("2024-03-01");
        assertThat(column.warnings())
                .singleElement()
                .asString()
                .contains("line=3", "first of the month", "such a date: 2");
    }

    private static DateColumn column(DateColumn.Order order, String... cells) {
        return new DateColumn(
                "date",
                IntStream.range(0, cells.length).mapToObj(at -> new Sheet.Line(at + 2, List.of(cells[at]))),
                Sheet.Origin.TEXT,
                order,
                2026);
    }
}
