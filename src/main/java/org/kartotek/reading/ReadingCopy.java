package org.kartotek.reading;

import org.kartotek.documents.DocumentService;

/** An attachment as a page can show it. */
public sealed interface ReadingCopy {

    /** A PDF or an image: the original itself, or its converted copy. */
    record File(DocumentService.Download original, DocumentService.Download shown) implements ReadingCopy {}

    /** Plain text, or HTML that is safe to put in a page. */
    record Text(DocumentService.Download original, boolean isHtml, String content) implements ReadingCopy {}

    /** It is being converted. */
    record Waiting() implements ReadingCopy {}
}
