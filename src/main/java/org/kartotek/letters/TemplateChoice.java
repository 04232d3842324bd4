package org.kartotek.letters;

import org.kartotek.common.input.Command;
import org.kartotek.common.input.Value;
import org.kartotek.letters.templates.TemplateId;

/** Names a standard text or a Word template. */
public record TemplateChoice(Value<TemplateId> template) implements Command<TemplateChoice> {}
