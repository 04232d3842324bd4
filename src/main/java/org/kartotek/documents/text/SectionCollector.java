package org.kartotek.documents.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.kartotek.common.input.Input;
import org.kartotek.records.filetext.FileSection;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Collects Tika's text by page, and by the file that it is from where files hold others. */
final class SectionCollector extends DefaultHandler {
    /** Tika takes a page with no more characters than this for a scan. */
    private static final int MOST_CHARACTERS_ON_A_SCAN = 10;

    private static final int MAX_CHARACTERS = 500_000;
    private static final int MAX_SECTIONS = 10_000;
    private static final int LONGEST_NAME = 120;
    /** The index joins a word that is split at a line's end, so it needs that line break. */
    private static final Pattern SPACES = Pattern.compile("([-‐\\u00AD])\\h*+\\R[\\s\\p{Cc}]*+|[\\s\\p{Cc}]++");

    private static final class OpenFile {
        final String name;
        int page;
        int depthOfPage = -1;
        int charactersOnPage;

        OpenFile(String name) {
            this.name = name;
        }
    }

    private final List<FileSection> sections = new ArrayList<>();
    private final Deque<OpenFile> files = new ArrayDeque<>(List.of(new OpenFile("")));
    private final StringBuilder text = new StringBuilder();
    private int depth;
    private int characters;
    private boolean hasPageWithoutText;

    /** An image or object without a name of its own counts as part of the page that it is on. */
    void enterFile(String name) {
        endSection();
        OpenFile outer = files.getLast();
        String clean = Input.shortened(name.replaceAll("[\\s\\p{Cc}]+", " ").strip(), LONGEST_NAME);
        OpenFile inner = new OpenFile(clean.isEmpty() ? outer.name : clean);
        inner.page = clean.isEmpty() ? outer.page : 0;
        files.addLast(inner);
    }

    void leaveFile() {
        endSection();
        files.removeLast();
    }

    boolean isFull() {
        return characters >= MAX_CHARACTERS;
    }

    boolean hasPageWithoutText() {
        return hasPageWithoutText;
    }

    List<FileSection> finish() {
        endSection();
        return sections;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
        depth++;
        String kind = localName.equals("div") ? Objects.toString(attributes.getValue("class"), "") : "";
        if (kind.equals("page") || kind.equals("slide-content")) {
            endSection();
            OpenFile file = files.getLast();
            file.page++;
            file.depthOfPage = kind.equals("page") ? depth : -1;
            file.charactersOnPage = 0;
        }
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        OpenFile file = files.getLast();
        if (depth-- == file.depthOfPage) {
            hasPageWithoutText |= file.charactersOnPage <= MOST_CHARACTERS_ON_A_SCAN;
            file.depthOfPage = -1;
        }
    }

    @Override
    public void characters(char[] letters, int start, int length) throws SAXException {
        int taken = Math.min(length, MAX_CHARACTERS - characters);
        text.append(letters, start, taken);
        characters += taken;
        for (int at = start; at < start + taken; at++) {
            files.getLast().charactersOnPage += Character.isWhitespace(letters[at]) ? 0 : 1;
        }
        if (isFull()) {
            throw new SAXException("The text is long enough.");
        }
    }

    @Override
    public void ignorableWhitespace(char[] spaces, int start, int length) throws SAXException {
        characters(spaces, start, length);
    }

    private void endSection() {
        String words = SPACES.matcher(text)
                .replaceAll(space -> space.group(1) == null ? " " : "$1\n")
                .replaceAll("\\p{Cs}", "")
                .strip();
        text.setLength(0);
        if (!words.isEmpty() && sections.size() < MAX_SECTIONS) {
            sections.add(new FileSection(files.getLast().name, files.getLast().page, words));
        } else if (!words.isEmpty()) {
            FileSection last = sections.removeLast();
            sections.add(new FileSection(last.inside(), last.page(), last.text() + " " + words));
        }
    }
}
