package org.kartotek.mail.parsing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;
import org.jspecify.annotations.Nullable;
import org.kartotek.records.model.Body;

/**
 * Reduces a mail's HTML to what a reader sees: its text, tables, links and own images. The server sanitises the result
 * again before it is stored.
 */
final class MailHtml {
    private static final Pattern UNSEEN =
            Pattern.compile("(?i)(?:^|[;\\s])(?:display\\s*:\\s*none|visibility\\s*:\\s*hidden)");
    private static final Pattern DATA = Pattern.compile("(?is)data:(image/[\\w.+-]+)[^,]*;base64,(.*)");
    private static final String BLOCKS = "address, article, aside, center, dd, dl, dt, fieldset, figcaption, figure,"
            + " footer, form, header, main, nav, section";
    /** No sender can guess it, so it marks an image that has been put in the body here. */
    private static final String OWN_IMAGE = UUID.randomUUID() + ":";

    private final MailContent content;

    MailHtml(MailContent content) {
        this.content = content;
    }

    static BodyText image(int place) {
        return new BodyText(true, "<div><img src=\"" + OWN_IMAGE + place + "\"></div>");
    }

    String of(BodyText text) {
        if (!text.isHtml()) {
            return new Body(false, text.content().strip()).html();
        }
        Document document = Jsoup.parse(text.content());
        document.outputSettings().prettyPrint(false);
        Element body = document.body();
        body.select("script, style, title, template, iframe, object, svg, select, textarea, [hidden]")
                .remove();
        body.children().select("[style]").stream()
                .filter(element -> UNSEEN.matcher(element.attr("style")).find())
                .forEach(Element::remove);
        body.select(BLOCKS).tagName("div");
        body.select("h1").tagName("h2");
        body.select("h4, h5, h6").tagName("h3");
        body.select("table").forEach(MailHtml::simplifyTable);
        body.select("img").forEach(this::resolveImage);
        collapseSpaces(body);
        body.select("a").forEach(MailHtml::showAddress);
        return "<div>" + body.html() + "</div>";
    }

    /** Newsletters lay their pages out with tables, which a reader does not see as such. */
    private static void simplifyTable(Element table) {
        List<Element> rows = table.children().stream()
                .flatMap(child -> child.nameIs("tr") ? Stream.of(child) : child.children().stream())
                .filter(row -> row.nameIs("tr"))
                .toList();
        List<Element> cells =
                rows.stream().flatMap(row -> row.children().stream()).toList();
        boolean isLayout = table.attr("role").equals("presentation")
                || rows.stream()
                        .noneMatch(row ->
                                row.children().stream().filter(Element::hasText).count() > 1)
                || table.children().selectFirst("table") != null;
        if (isLayout) {
            Stream.of(cells, rows, table.children(), List.of(table))
                    .flatMap(List::stream)
                    .forEach(part -> part.tagName("div"));
        } else {
            // Outlook puts a paragraph in every cell.
            cells.stream()
                    .filter(cell -> cell.childrenSize() == 1 && cell.child(0).is("p, div"))
                    .forEach(cell -> cell.child(0).unwrap());
        }
    }

    private void resolveImage(Element image) {
        String source = image.attr("src").strip();
        Optional<Integer> place = place(source).filter(content::isPlainImage);
        if (place.isPresent()) {
            image.attr("src", "cid:" + place.get()).attr("alt", image.attr("alt"));
            return;
        }
        if (source.matches("(?is)(https?:)?//.*") && !image.attr("width").matches("[01]")) {
            content.warn(MailWarning.OUTSIDE_IMAGES);
        }
        image.replaceWith(new TextNode(" " + image.attr("alt") + " "));
    }

    private Optional<Integer> place(String source) {
        if (source.startsWith(OWN_IMAGE)) {
            return Optional.of(Integer.parseInt(source.substring(OWN_IMAGE.length())));
        }
        Matcher data = DATA.matcher(source);
        if (!data.matches()) {
            return content.find(source);
        }
        try {
            return Optional.of(content.attach(content.store(HeaderText.base64(data.group(2))), "", data.group(1)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Mail programs wrap and indent their markup, which a reader never sees. */
    private static void collapseSpaces(Element body) {
        body.traverse(new NodeVisitor() {
            private @Nullable TextNode last;
            private int preformatted;

            @Override
            public void head(Node node, int depth) {
                if (node instanceof TextNode text && preformatted == 0) {
                    String words = text.getWholeText().replaceAll("[ \\t\\n\\f\\r]+", " ");
                    text.text(last == null || last.getWholeText().endsWith(" ") ? words.stripLeading() : words);
                    last = text.getWholeText().isEmpty() ? last : text;
                } else if (node instanceof Element element) {
                    preformatted += keepsSpaces(element) ? 1 : 0;
                    endLineAt(element);
                }
            }

            @Override
            public void tail(Node node, int depth) {
                if (node instanceof Element element) {
                    preformatted -= keepsSpaces(element) ? 1 : 0;
                    endLineAt(element);
                }
            }

            private void endLineAt(Element element) {
                if (last != null && element.nameIs("img")) {
                    last = new TextNode("image");
                } else if (last != null && (element.isBlock() || element.nameIs("br"))) {
                    last.text(last.getWholeText().stripTrailing());
                    last = null;
                }
            }
        });
    }

    private static boolean keepsSpaces(Element element) {
        return element.nameIs("pre") || element.attr("style").replace(" ", "").contains("white-space:pre");
    }

    /** The address follows the link's words unseen, so that it is in the record's text, and is found. */
    private static void showAddress(Element link) {
        String target = link.attr("href").strip();
        if (!target.matches("(?is)(https?://|mailto:).*")) {
            link.removeAttr("href");
            return;
        }
        String address = target.replaceFirst("(?i)^mailto:", "");
        link.attr("title", address);
        if (link.hasText() && !link.text().contains(address.replaceFirst("/$", ""))) {
            link.appendElement("span").attr("hidden", "hidden").text(" <" + address + ">");
        }
    }
}
