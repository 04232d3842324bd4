package org.kartotek.letters.rendering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.kartotek.letters.rendering.Paragraph.Kind;
import org.kartotek.letters.rendering.Style.Trait;

/** Reads a record document as paragraphs. A table's row becomes a line, with a bar between its cells. */
final class HtmlParagraphs implements NodeFilter {
    static final float SIZE = 10;

    /** What an element passes on to its content. */
    private record Context(Style style, Kind kind, float size, float indent) {}

    private static final float INDENT = 24;
    private static final float DEEPEST_INDENT = 8 * INDENT;
    private static final float SPACE = 6;
    private static final Pattern WHITE_SPACE = Pattern.compile("[ \\t\\r\\n]+");
    private static final Set<String> BLOCKS =
            Set.of("p", "h2", "h3", "blockquote", "ol", "ul", "li", "div", "pre", "table", "tr", "caption", "hr");
    private static final Set<String> BLANK_IF_EMPTY = Set.of("p", "h2", "h3", "li");
    private static final Set<String> INDENTED = Set.of("blockquote", "ol", "ul");
    private static final Map<String, Float> HEADINGS = Map.of("h2", 11.5f, "h3", SIZE);
    private static final Map<String, Trait> TRAITS = Map.ofEntries(
            Map.entry("strong", Trait.BOLD),
            Map.entry("b", Trait.BOLD),
            Map.entry("h2", Trait.BOLD),
            Map.entry("h3", Trait.BOLD),
            Map.entry("th", Trait.BOLD),
            Map.entry("em", Trait.ITALIC),
            Map.entry("i", Trait.ITALIC),
            Map.entry("u", Trait.UNDERLINED),
            Map.entry("s", Trait.STRUCK),
            Map.entry("pre", Trait.MONOSPACED),
            Map.entry("sup", Trait.RAISED),
            Map.entry("sub", Trait.LOWERED),
            Map.entry("blockquote", Trait.MUTED));

    private final List<Paragraph> paragraphs = new ArrayList<>();
    private final List<Paragraph.Span> spans = new ArrayList<>();
    private final Deque<Context> contexts = new ArrayDeque<>(List.of(new Context(Style.PLAIN, Kind.BODY, SIZE, 0)));
    /** The last number of each open list. */
    private final Deque<Integer> numbers = new ArrayDeque<>(List.of(0));

    private final boolean mail;
    private String marker = "";
    private float spaceBefore;

    private HtmlParagraphs(boolean mail) {
        this.mail = mail;
    }

    static List<Paragraph> read(String html) {
        Element body = Jsoup.parseBodyFragment(html).body();
        HtmlParagraphs reader = new HtmlParagraphs(body.selectFirst("div.mail") != null);
        body.filter(reader);
        reader.endBlock();
        return reader.paragraphs;
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof TextNode text) {
            addText(text.getWholeText());
        } else if (node instanceof Element element) {
            if (element.hasAttr("hidden")) {
                return FilterResult.SKIP_ENTIRELY;
            }
            open(element);
        }
        return FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
        if (node instanceof Element element) {
            close(element);
        }
        return FilterResult.CONTINUE;
    }

    private void open(Element element) {
        String name = element.normalName();
        if (BLOCKS.contains(name)) {
            endBlock();
        }
        // The editor's paragraphs are lines, between which the writer puts empty ones. A mail's have space of their
        // own.
        if (HEADINGS.containsKey(name) || (mail && name.equals("p"))) {
            spaceBefore = SPACE;
        }
        contexts.push(contextOf(name));
        switch (name) {
            case "br" -> endLine();
            case "hr" -> paragraphs.add(new Paragraph(List.of(), Kind.RULE, SIZE, 0, 0, ""));
            case "ol", "ul" -> numbers.push(0);
            case "li" -> marker = markerOf(element);
            case "td", "th" -> {
                if (hasText()) {
                    spans.add(new Paragraph.Span("  |  ", Style.MUTED));
                }
            }
            default -> {}
        }
    }

    private void close(Element element) {
        String name = element.normalName();
        if (BLANK_IF_EMPTY.contains(name)
                && element.childrenSize() == 0
                && element.wholeText().isBlank()) {
            endLine();
        } else if (BLOCKS.contains(name)) {
            endBlock();
        }
        contexts.pop();
        switch (name) {
            case "ol", "ul" -> numbers.pop();
            case "li" -> endItem();
            case "a" -> addAddress(element);
            default -> {}
        }
    }

    private Context contextOf(String name) {
        Context outer = contexts.getFirst();
        Trait trait = TRAITS.get(name);
        return new Context(
                trait == null ? outer.style() : outer.style().with(trait),
                HEADINGS.containsKey(name) ? Kind.HEADING : outer.kind(),
                HEADINGS.getOrDefault(name, outer.size()),
                Math.min(DEEPEST_INDENT, outer.indent() + (INDENTED.contains(name) ? INDENT : 0)));
    }

    /** The editor writes both kinds of list as ol. */
    private String markerOf(Element item) {
        boolean ordered = item.hasAttr("data-list") ? item.attr("data-list").equals("ordered") : item.is("ol > li");
        if (!ordered) {
            return "•";
        }
        numbers.push(numbers.pop() + 1);
        return numbers.getFirst() + ".";
    }

    /** An item with nothing to print keeps its marker to itself. */
    private void endItem() {
        if (!marker.isEmpty()) {
            endLine();
        }
    }

    private void addAddress(Element link) {
        String address = link.attr("href").strip();
        if (!address.isEmpty() && !bare(address).equals(bare(link.text()))) {
            addText(" (" + address.replaceFirst("^mailto:", "") + ")");
        }
    }

    private static String bare(String address) {
        return address.replaceFirst("^(https?://|mailto:|tel:)", "").replaceFirst("/$", "");
    }

    private void addText(String text) {
        Style style = contexts.getFirst().style();
        if (style.is(Trait.MONOSPACED)) {
            String[] lines = text.split("\\R", -1);
            for (int at = 0; at < lines.length; at++) {
                if (at > 0) {
                    endLine();
                }
                spans.add(new Paragraph.Span(lines[at], style));
            }
            return;
        }
        // White space around a line break lays out the source. Other runs of spaces were typed.
        String joined = WHITE_SPACE.matcher(text).replaceAll(run -> {
            if (run.group().indexOf('\n') < 0 && run.group().indexOf('\r') < 0) {
                return run.group();
            }
            return run.start() == 0 && spans.isEmpty() ? "" : " ";
        });
        if (!joined.isEmpty()) {
            spans.add(new Paragraph.Span(joined.replaceAll("\\R", " "), style));
        }
    }

    private boolean hasText() {
        return spans.reversed().stream().anyMatch(span -> !span.text().isBlank());
    }

    private void endBlock() {
        if (hasText()) {
            endLine();
        }
        spans.clear();
    }

    private void endLine() {
        Context context = contexts.getFirst();
        paragraphs.add(new Paragraph(
                List.copyOf(spans), context.kind(), context.size(), context.indent(), spaceBefore, marker));
        spans.clear();
        marker = "";
        spaceBefore = 0;
    }
}
