package org.kartotek.records.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;
import org.jspecify.annotations.Nullable;

/** Keeps words apart that only an element's layout separates, where the sanitiser is about to drop that element. */
final class HtmlBlocks implements NodeVisitor {
    /** The blocks that a record document keeps, and that end a line of its text. */
    static final Set<String> KEPT = Set.of("p", "h2", "h3", "blockquote", "li");

    static final Set<String> LISTS = Set.of("ol", "ul");

    private static final Set<String> OWN_LINE = Set.of(
            ("address article aside caption center dd details dialog dir div dl dt fieldset figcaption figure footer form"
                            + " h1 h4 h5 h6 header hgroup hr legend listing main menu nav optgroup option pre search section summary"
                            + " table tbody tfoot thead tr xmp")
                    .split(" ", -1));
    private static final Set<String> OWN_BOX = Set.of("td", "th", "img", "button", "input", "select", "textarea");

    /** A parser ignores these tags outside a table, which is how a copied part of one arrives. */
    private static final Pattern PART_OF_TABLE = Pattern.compile("(?i)\\s*<(tbody|thead|tr|td|th)\\b");

    private final List<TextNode> afterBreak = new ArrayList<>();
    private @Nullable TextNode lastOnLine;
    private final List<TextNode> spaces = new ArrayList<>();
    private boolean breakDue;
    private boolean spaceDue;

    private HtmlBlocks() {}

    /** Puts a line break between blocks, and a space between cells. */
    static String separate(String html) {
        Document document = Jsoup.parseBodyFragment(PART_OF_TABLE.matcher(html).lookingAt() ? "<table>" + html : html);
        Element body = document.body();
        if (body.stream()
                .map(Element::normalName)
                .noneMatch(name -> OWN_LINE.contains(name) || OWN_BOX.contains(name))) {
            return html;
        }
        body.select("title, noscript, noembed, noframes, iframe, object").remove();
        HtmlBlocks blocks = new HtmlBlocks();
        body.traverse(blocks);
        blocks.trimBefore();
        blocks.afterBreak.forEach(text -> text.before(new Element("br")));
        document.outputSettings().prettyPrint(false);
        return body.html();
    }

    @Override
    public void head(Node node, int depth) {
        if (!(node instanceof TextNode text)) {
            edge(node.normalName());
        } else if (text.isBlank()) {
            spaces.add(text);
        } else {
            if (breakDue || spaceDue) {
                trimBefore();
                boolean sameLine = lastOnLine != null && !breakDue;
                text.text((sameLine ? " " : "") + text.getWholeText().stripLeading());
            }
            if (breakDue && lastOnLine != null) {
                afterBreak.add(text);
            }
            lastOnLine = text;
            spaces.clear();
            breakDue = false;
            spaceDue = false;
        }
    }

    @Override
    public void tail(Node node, int depth) {
        edge(node.normalName());
    }

    private void edge(String element) {
        breakDue |= OWN_LINE.contains(element);
        spaceDue |= OWN_BOX.contains(element);
        if (KEPT.contains(element) || LISTS.contains(element) || element.equals("br")) {
            if (breakDue || spaceDue) {
                trimBefore();
            }
            lastOnLine = null;
        }
    }

    /** Drops the indentation between the last word and here. */
    private void trimBefore() {
        spaces.forEach(space -> space.text(""));
        spaces.clear();
        if (lastOnLine != null) {
            lastOnLine.text(lastOnLine.getWholeText().stripTrailing());
        }
    }
}
