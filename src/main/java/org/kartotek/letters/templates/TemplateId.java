package org.kartotek.letters.templates;

import java.io.Serializable;
import org.kartotek.common.input.Id;

/** The id of a template, which may not exist. */
public record TemplateId(String text) implements Id, Serializable {

    public static TemplateId of(long number) {
        return new TemplateId(Long.toString(number));
    }

    @Override
    public String toString() {
        return text;
    }
}
