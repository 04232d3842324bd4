package org.kartotek.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.common.UserLocale;

class TypedDatesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "31.03.2027",
                "31/3/2027",
                " 31-03-2027 ",
                "31 03 2027",
                "31032027",
                "2027-03-31",
                "31 Mar 2027",
                "31. marts 2027",
                "31. mar. 2027",
                "31\u00a0March\u00a02027"
            })
    void theDayComesFirstUnlessTheYearDoes(String typed) {
        assertThat(TypedDates.parse(typed, false)).contains("2027-03-31");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "31.03",
                "31.03.",
                "31.03.27",
                "31.03.202",
                "31.03.0027",
                "31.02.2027",
                "03/31/2027",
                "2027",
                "20270331",
                "03.2027",
                "31 ma 2027",
                "soon",
                "31.03.2027 14.30",
                "31.03.20277"
            })
    void nothingIsGuessed(String typed) {
        assertThat(TypedDates.parse(typed, false)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            31.03.2027 14.30          | 2027-03-31T14:30
            31 Mar 2027, 9:05         | 2027-03-31T09:05
            31.03.2027 kl. 14.30.15   | 2027-03-31T14:30:15
            31/03/2027                | 2027-03-31
            2027-03-31T12:30:00.5Z    | 2027-03-31T12:30:00.5Z
            31.03.2027 14             |
            31.03.2027 25:00          |
            """)
    void aTimeNeedsItsMinutes(String typed, String iso) {
        assertThat(TypedDates.parse(typed, true).orElse(null)).isEqualTo(iso);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "da"})
    void whatIsShownIsReadBackTheSame(String language) {
        UserLocale locale = new UserLocale(Locale.of(language), ZoneId.of("Europe/Copenhagen"));
        new Random(7)
                .ints(200, -100_000, 100_000)
                .mapToObj(LocalDate::ofEpochDay)
                .forEach(day -> {
                    for (String iso :
                            new String[] {day.toString(), day + "T08:05", day + "T08:05:09", day + "T08:05:00.123Z"}) {
                        assertThat(TypedDates.parse(locale.call(() -> TypedDates.format(iso)), true))
                                .contains(iso);
                    }
                });
    }
}
