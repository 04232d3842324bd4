package org.kartotek.records.filetext;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A stretch of the text that was read from an attachment.
 *
 * @param inside the name of the file within it, as in a ZIP, or empty
 * @param page the page or slide, or 0 where there are none
 */
public record FileSection(String inside, int page, String text) {
    /** As it is stored: each section is a form feed, its page, a tab, its name, a line feed and its text. */
    public static String write(List<FileSection> sections) {
        if (sections.size() == 1
                && sections.getFirst().page == 0
                && sections.getFirst().inside.isEmpty()) {
            return sections.getFirst().text;
        }
        return sections.stream()
                .map(section -> "\f" + section.page + "\t" + section.inside + "\n" + section.text)
                .collect(Collectors.joining());
    }

    /** A text with no form feed is one section. */
    public static List<FileSection> read(String stored) {
        if (!stored.startsWith("\f")) {
            return List.of(new FileSection("", 0, stored));
        }
        return Arrays.stream(stored.substring(1).split("\f", -1))
                .map(section -> section.split("[\t\n]", 3))
                .map(parts -> new FileSection(parts[1], Integer.parseInt(parts[0]), parts[2]))
                .toList();
    }
}
