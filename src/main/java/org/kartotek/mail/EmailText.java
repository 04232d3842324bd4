package org.kartotek.mail;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.kartotek.records.model.Body;

/** The text of an e-mail that is written in HTML. */
final class EmailText {
    private EmailText() {}

    /** A link's address follows its words, since the record keeps only text. */
    static String ofHtml(String html) {
        Document document = Jsoup.parse(html);
        document.outputSettings().prettyPrint(false);
        Element body = document.body();
        // Mail programs wrap and indent their markup, which a reader never sees.
        body.forEachNode(node -> {
            if (node instanceof TextNode text && !isPreformatted(text)) {
                text.text(text.text());
            }
        });
        for (Element link : body.select("a[href~=(?i)^(https?|mailto):]")) {
            String address = link.attr("href").replaceFirst("(?i)^mailto:", "");
            if (link.hasText() && !link.text().contains(address.replaceFirst("/$", ""))) {
                link.appendText(" <" + address + ">");
            }
        }
        return new Body(true, Body.sanitise(body.html())).text();
    }

    private static boolean isPreformatted(TextNode text) {
        Element parent = text.parent();
        return parent != null && parent.closest("pre") != null;
    }
}
