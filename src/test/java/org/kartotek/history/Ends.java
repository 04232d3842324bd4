package org.kartotek.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kartotek.support.Answer;

/** The model gives an end as a year, and the routes as a time. */
final class Ends {
    static final List<Integer> YEARS = List.of(2900, 2901, 2902, Model.NO_END);

    private Ends() {}

    static Map<String, Object> until(int end, Map<String, Object> others) {
        Map<String, Object> body = new HashMap<>(others);
        body.put("until", time(end));
        return body;
    }

    static int check(Answer answer, int expected) {
        assertThat(answer.text("until")).isEqualTo(time(expected));
        return expected;
    }

    private static String time(int end) {
        return end == Model.NO_END ? null : end + "-01-01T00:00:00Z";
    }
}
