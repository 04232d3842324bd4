package org.kartotek.web.frame;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FormatsTest {
    @Test
    void initialsLeaveOutPunctuation() {
        Formats formats = new Formats();

        assertThat(formats.initials(" Åse  Ørn Berg")).isEqualTo("ÅØ");
        assertThat(formats.initials("Bo (fictional)")).isEqualTo("Bf");
        assertThat(formats.initials("“Ib” - Holm")).isEqualTo("IH");
        assertThat(formats.initials("?")).isEmpty();
    }
}
