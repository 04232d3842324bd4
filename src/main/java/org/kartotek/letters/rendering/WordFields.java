package org.kartotek.letters.rendering;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Finds the fields in one part of a Word file. Word splits a field over runs wherever it was edited or spell-checked. */
final class WordFields {
    /** The stretch of a text element that belongs to a field. */
    record Stretch(Element text, int from, int to) {}

    record Field(String name, List<Stretch> stretches) {
        /** The content goes into the run where the field begins, and so looks as that does. */
        void replaceWith(List<Node> content) {
            for (Stretch stretch : stretches.subList(1, stretches.size())) {
                setText(stretch.text(), stretch.text().getTextContent().substring(stretch.to()));
            }
            Stretch first = stretches.getFirst();
            Element before = first.text();
            String whole = before.getTextContent();
            Node run = before.getParentNode();
            Element after = (Element) run.insertBefore(before.cloneNode(false), before.getNextSibling());
            setText(before, whole.substring(0, first.from()));
            setText(after, whole.substring(first.to()));
            content.forEach(node -> run.insertBefore(before.getOwnerDocument().importNode(node, true), after));
            unbind(run);
        }
    }

    private static final String WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    private static final Pattern FIELD = Pattern.compile("\\{\\{(?!\\{)((?:(?!\\{\\{|}}).)*+)}}", Pattern.DOTALL);

    private WordFields() {}

    static List<Field> in(Document part) {
        List<List<Element>> paragraphs = new ArrayList<>();
        IdentityHashMap<Node, List<Element>> byParagraph = new IdentityHashMap<>();
        NodeList texts = part.getElementsByTagNameNS(WORD, "t");
        for (int at = 0, count = texts.getLength(); at < count; at++) {
            Element text = (Element) texts.item(at);
            // The nearest one, since a text box has paragraphs inside a paragraph.
            Node paragraph = Objects.requireNonNullElse(ancestor(text, "p"), part);
            List<Element> own = byParagraph.computeIfAbsent(paragraph, unused -> new ArrayList<>());
            if (own.isEmpty()) {
                paragraphs.add(own);
            }
            own.add(text);
        }
        return paragraphs.stream().flatMap(own -> inParagraph(own).stream()).toList();
    }

    private static List<Field> inParagraph(List<Element> texts) {
        StringBuilder whole = new StringBuilder();
        int[] starts = new int[texts.size() + 1];
        for (int at = 0; at < texts.size(); at++) {
            starts[at + 1] = whole.append(texts.get(at).getTextContent()).length();
        }
        List<Field> fields = new ArrayList<>();
        Matcher field = FIELD.matcher(whole);
        int first = 0;
        while (field.find()) {
            while (starts[first + 1] <= field.start()) {
                first++;
            }
            List<Stretch> stretches = new ArrayList<>();
            for (int at = first; starts[at] < field.end(); at++) {
                int from = Math.max(field.start(), starts[at]) - starts[at];
                stretches.add(new Stretch(texts.get(at), from, Math.min(field.end(), starts[at + 1]) - starts[at]));
            }
            fields.add(new Field(field.group(1).replace('\u00A0', ' ').strip(), stretches));
        }
        return fields;
    }

    /** Word would put the bound data back into a content control as it opens the file. */
    private static void unbind(Node run) {
        if (ancestor(run, "sdt") instanceof Element control
                && control.getElementsByTagNameNS(WORD, "sdtPr").item(0) instanceof Element properties
                && properties.getElementsByTagNameNS("*", "dataBinding").item(0) instanceof Element binding) {
            binding.getParentNode().removeChild(binding);
        }
    }

    private static @Nullable Node ancestor(Node node, String name) {
        Node parent = node.getParentNode();
        while (parent != null && !(WORD.equals(parent.getNamespaceURI()) && name.equals(parent.getLocalName()))) {
            parent = parent.getParentNode();
        }
        return parent;
    }

    private static void setText(Element element, String text) {
        element.setTextContent(text);
        element.setAttributeNS(XMLConstants.XML_NS_URI, "xml:space", "preserve");
    }
}
