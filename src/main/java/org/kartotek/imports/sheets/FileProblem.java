package org.kartotek.imports.sheets;

import org.jspecify.annotations.Nullable;

/** A problem or a warning. Lines count from 1, as in an editor; a remark on the whole file has none. */
public record FileProblem(@Nullable Long line, String message) {}
