package org.kartotek.sending;

import java.io.Serializable;
import org.kartotek.letters.Enclosure;

/** An attachment that went with a dispatch. {@code separate} says that the PDF to print lacks it. Its components are stored by name. */
public record SentFile(Enclosure file, boolean separate) implements Serializable {}
