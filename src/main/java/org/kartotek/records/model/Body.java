package org.kartotek.records.model;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.Sha256;
import org.kartotek.common.input.Input;
import org.owasp.html.HtmlPolicyBuilder;
import org.owasp.html.PolicyFactory;

/** The record document: plain text exactly as it was given, or sanitised HTML. */
public record Body(boolean rich, String content) {
    public static final Body EMPTY = new Body(false, "");

    private static final PolicyFactory POLICY = new HtmlPolicyBuilder()
            .allowElements(
                    "p", "br", "h2", "h3", "strong", "b", "em", "i", "u", "s", "blockquote", "ol", "ul", "li", "a")
            .allowAttributes("data-list")
            .matching(false, "bullet", "ordered")
            .onElements("li")
            .allowAttributes("href")
            .onElements("a")
            .allowStandardUrlProtocols()
            .requireRelsOnLinks("noopener", "noreferrer", "nofollow")
            .toFactory();

    /** Begins the HTML of a mail, which may have tables and images too. */
    public static final String MAIL_START = "<div class=\"mail\">";

    /** These are kept in a mail alone. Each begins a line, and adds no empty one. */
    private static final Set<String> LINES_OF_MAIL = Set.of("div", "pre", "tr", "caption", "hr");

    public static Body plain(@Nullable String text) {
        return new Body(false, Input.optional("text", text, Limits.TEXT));
    }

    /** HTML with nothing but paragraphs is kept as plain text. */
    public static Body ofHtml(@Nullable String html) {
        Body body = new Body(true, sanitise(Input.optional("html", html, Limits.TEXT)));
        return Jsoup.parseBodyFragment(body.content)
                        .body()
                        .select(":not(body, p, br)")
                        .isEmpty()
                ? new Body(false, body.text())
                : body;
    }

    public static String sanitise(String html) {
        return POLICY.sanitize(HtmlBlocks.separate(html));
    }

    public Body with(RecordChange change) {
        if (change.text().isGiven() && change.html().isGiven()) {
            throw Refusal.invalid("html", "invalid_value.textAndHtml");
        }
        if (change.text().isGiven()) {
            return plain(change.text().text());
        }
        boolean isSentBack = isMail() && content.equals(change.html().text());
        return change.html().isGiven() && !isSentBack ? ofHtml(change.html().text()) : this;
    }

    /** What the change log names a text by. */
    public String hash() {
        return Sha256.of(html(), content);
    }

    public boolean isMail() {
        return rich && content.startsWith(MAIL_START);
    }

    /** What the editor starts from. It would rewrite a mail's layout as it loads, so it gets the text. */
    public String editableHtml() {
        return isMail() ? new Body(false, text()).html() : html();
    }

    public String text() {
        if (!rich) {
            return content;
        }
        Element root = Jsoup.parseBodyFragment(content).body();
        root.select("p > br:last-child").stream()
                .filter(lineBreak -> lineBreak.nextSibling() == null)
                .forEach(Element::remove);
        StringBuilder text = new StringBuilder();
        root.traverse(new NodeVisitor() {
            @Override
            public void head(Node node, int depth) {
                if (node instanceof TextNode words) {
                    text.append(words.getWholeText());
                } else if (node.nameIs("br")) {
                    text.append('\n');
                } else if (LINES_OF_MAIL.contains(node.normalName())) {
                    endLine(text);
                } else if ((node.nameIs("td") || node.nameIs("th")) && node.previousSibling() != null) {
                    text.append(' ');
                } else if (HtmlBlocks.KEPT.contains(node.normalName())
                        || HtmlBlocks.LISTS.contains(node.normalName())) {
                    endWord(text);
                }
            }

            @Override
            public void tail(Node node, int depth) {
                if (HtmlBlocks.KEPT.contains(node.normalName())) {
                    text.append('\n');
                } else if (LINES_OF_MAIL.contains(node.normalName())) {
                    endLine(text);
                } else if (HtmlBlocks.LISTS.contains(node.normalName())) {
                    endWord(text);
                }
            }
        });
        return text.toString().stripTrailing();
    }

    /** As {@link #text}, but with the bullets and numbers of lists and the addresses of links, for a reader who gets no other. */
    public String textWithMarks() {
        if (!rich) {
            return content;
        }
        Element root = Jsoup.parseBodyFragment(content).body();
        for (Element list : root.select("ol, ul")) {
            int number = 0;
            for (Element item : list.children()) {
                boolean isBullet = list.nameIs("ul") || item.attr("data-list").equals("bullet");
                item.prependText(isBullet ? "- " : ++number + ". ");
            }
        }
        root.select("a[href]").stream()
                .filter(link -> !link.attr("href").endsWith(link.text()))
                .forEach(link -> link.appendText(" <" + link.attr("href") + ">"));
        Objects.requireNonNull(root.ownerDocument()).outputSettings().prettyPrint(false);
        return new Body(true, root.html()).text();
    }

    private static void endLine(StringBuilder text) {
        if (!text.isEmpty() && text.charAt(text.length() - 1) != '\n') {
            text.append('\n');
        }
    }

    private static void endWord(StringBuilder text) {
        if (!text.isEmpty() && !Character.isWhitespace(text.charAt(text.length() - 1))) {
            text.append('\n');
        }
    }

    /** Safe to put in a page as it is. */
    public String html() {
        return rich
                ? content
                : content.lines()
                        .map(line -> "<p>" + (line.isEmpty() ? "<br>" : Entities.escape(line)) + "</p>")
                        .collect(Collectors.joining());
    }
}
