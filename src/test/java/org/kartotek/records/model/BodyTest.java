package org.kartotek.records.model;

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

    @ParameterizedTest
    @ValueSource(strings = {"", "\n    "})
    void aTableHasALineForEachRowAndASpaceBetweenCells(String indent) {
        String table =
                "<table>~<tr>~<td>Plot</td>~<td>~<span>1</span>7~</td>~<td>4</td>~</tr>~<tr><th>Owner</th><td>Tofte</td></tr></table>";

        assertThat(Body.ofHtml(table.replace("~", indent)).text()).isEqualTo("Plot 17 4\nOwner Tofte");
        assertThat(Body.ofHtml("<tr><td><b>Plot</b></td><td><i>17</i></td></tr>")
                        .text())
                .isEqualTo("Plot 17");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "address",
                "article",
                "aside",
                "blockquote",
                "center",
                "dd",
                "details",
                "div",
                "dl",
                "dt",
                "fieldset",
                "figcaption",
                "figure",
                "footer",
                "form",
                "h1",
                "h2",
                "h3",
                "h4",
                "h5",
                "h6",
                "header",
                "legend",
                "li",
                "main",
                "nav",
                "ol",
                "p",
                "pre",
                "section",
                "summary",
                "ul"
            })
    void everyBlockKeepsItsWordsApartFromThoseAroundIt(String element) {
        Body body = Body.ofHtml("one<%1$s>t<span>w</span>o</%1$s><%1$s>three</%1$s>four<hr>five".formatted(element));

        assertThat(body.text().split("\n+", -1)).containsExactly("one", "two", "three", "four", "five");
        assertThat(Body.ofHtml(body.html()).text()).isEqualTo(body.text());
    }

    @Test
    void storedFormattedTextKeepsNestedBlocksApart() {
        assertThat(new Body(true, "Plan<ul><li>one<ul><li>two</li></ul></li></ul>").text())
                .isEqualTo("Plan\none\ntwo");
    }
}
