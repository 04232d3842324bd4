package org.kartotek.letters.templates;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;

/** The fields to set on a template. Texts may hold fields such as {{recipient.name}}. */
public record TemplateChange(
        @Schema(description = "Only on a new template") Value<TemplateKind> kind,
        @MaxLength(Limits.NAME) Value<String> name,

        @Schema(description = "The key of the authority, or of a unit. It holds for the units below too")
        Value<String> unit,

        @Schema(description = "Of a standard text") @MaxLength(Limits.STANDARD_TEXT)
        Value<String> text,

        @Schema(description = "This and the rest are for a letterhead") @MaxLength(Limits.COMMENT)
        Value<String> heading,

        @MaxLength(Limits.NAME) Value<String> returnAddress,
        @MaxLength(Limits.COMMENT) Value<String> details,
        @MaxLength(Limits.COMMENT) Value<String> footer,
        Value<Boolean> windowOnRight,

        @Schema(description = "The address to which answers to an e-mail go") @MaxLength(Limits.NAME)
        Value<String> replyTo)
        implements Command<TemplateChange> {

    /** The fields that a template of that kind takes. */
    public List<Value<?>> fieldsOf(TemplateKind ofKind) {
        return switch (ofKind) {
            case LETTERHEAD -> fieldsExcept(text);
            case TEXT -> List.of(kind, name, unit, text);
            case WORD -> List.of(kind, name, unit);
        };
    }
}
