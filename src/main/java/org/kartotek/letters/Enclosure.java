package org.kartotek.letters;

import java.io.Serializable;

/** One version of an attachment, as it goes with a letter. Its components are stored by name. */
public record Enclosure(long id, int version, String name, long size, String sha256) implements Serializable {}
