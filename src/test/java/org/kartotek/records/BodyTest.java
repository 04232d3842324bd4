package org.kartotek.records;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BodyTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>run()</script>",
                "<img src=x onerror=run()>",
                "<a href='javascript:run()'>x</a>",
                "<b onclick='run()'>x</b>",
                "<svg onload=run()>",
                "<p style='background:url(run())'>x</p>"
            })
    void nothingThatCouldRunOrLoadSurvives(String html) {
        assertThat(Body.ofHtml("<h2>Kept</h2>" + html).html())
                .contains("<h2>Kept</h2>")
                .doesNotContain("run(");
    }

    @Test
    void plainTextComesBackExactlyAndShowsAsText() {
        Body body = Body.plain("  a <b> & c\n\nend ");

        assertThat(body.text()).isEqualTo("  a <b> & c\n\nend ");
        assertThat(body.html()).isEqualTo("<p>  a &lt;b&gt; &amp; c</p><p><br></p><p>end </p>");
    }

    @Test
    void richTextHasALineForEachBlock() {
        assertThat(Body.ofHtml("<h2>Plan</h2><ol><li>one &amp; two</li><li>three</li></ol>")
                        .text())
                .isEqualTo("Plan\none & two\nthree");
    }
}
