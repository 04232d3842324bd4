/**
 * Makes the files of letters: PDF/A for a window envelope, filled-in Word templates ({@link WordTemplates}), and one PDF
 * of many for printing ({@link PrintMerger}). It knows nothing of records or access. Start at {@link LetterPdf}.
 *
 * <p>May use: common, store, workers.
 */
@NullMarked
package org.kartotek.letters.rendering;

import org.jspecify.annotations.NullMarked;
