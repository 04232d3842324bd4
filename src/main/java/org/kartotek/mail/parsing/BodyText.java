package org.kartotek.mail.parsing;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** One stretch of a mail's body. */
record BodyText(boolean isHtml, String content) {
    private static final int LETTERS_COMPARED = 20;

    boolean isBlank() {
        if (!isHtml) {
            return content.isBlank();
        }
        Element body = Jsoup.parse(content).body();
        return body.text().isBlank() && body.selectFirst("img") == null;
    }

    boolean beginsAs(BodyText other) {
        String own = letters();
        return other.letters().startsWith(own.substring(0, Math.min(own.length(), LETTERS_COMPARED)));
    }

    private String letters() {
        return (isHtml ? Jsoup.parse(content).body().text() : content).replaceAll("\\P{L}+", "");
    }

    static boolean areBlank(List<BodyText> texts) {
        return texts.stream().allMatch(BodyText::isBlank);
    }
}
