package org.kartotek.letters.rendering;

/**
 * The texts of one letter. All but the HTML are plain text, which may be empty or have several lines.
 *
 * @param heading the letterhead, whose first line is prominent
 * @param returnAddress a small line at the top of the envelope's window
 * @param address the recipient's name and address, in the window
 * @param details a small block beside the window
 * @param note a word above the title, such as "Copy"
 * @param title the subject line
 * @param html the sanitised record document
 * @param footer small lines at the foot of every page
 * @param windowOnRight whether the window and the details change sides, as in Switzerland
 */
public record LetterLayout(
        String heading,
        String returnAddress,
        String address,
        String details,
        String note,
        String title,
        String html,
        String footer,
        boolean windowOnRight) {}
