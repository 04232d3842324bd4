package org.kartotek.imports.sheets;

import org.jspecify.annotations.Nullable;

/** A problem or a warning. Lines count from 1, as in an editor. One that is about the whole file has no line. */
public record FileProblem(@Nullable Long line, String message) {}
