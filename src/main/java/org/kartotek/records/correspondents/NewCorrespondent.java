package org.kartotek.records.correspondents;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;

/** A correspondent as a caller gives it. */
public record NewCorrespondent(
        @Schema(required = true, description = "sender, recipient or copy on a record, and party on a case")
        Value<CorrespondentRole> role,

        @Schema(required = true) @MaxLength(Limits.NAME) Value<String> name,
        @MaxLength(Limits.NAME) Value<String> email,

        @Schema(description = "A postal address, with a line break between its lines") @MaxLength(Limits.POSTAL_ADDRESS)
        Value<String> address,

        @Schema(description = "A civil or company number") @MaxLength(Limits.NUMBER)
        Value<String> identifier)
        implements Command<NewCorrespondent> {

    /** One address and nothing else, so that it can never add a recipient or a header. */
    private static final Pattern EMAIL = Pattern.compile(
            "[^\\s\\p{Z}\\p{C}@<>()\\[\\],;:\"\\\\]++@[\\p{L}\\p{M}\\p{N}-]++(\\.[\\p{L}\\p{M}\\p{N}-]++)*+");

    private static final Pattern SPACING = Pattern.compile("[\\s\\p{Z}\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]+");

    public static NewCorrespondent of(Correspondent stored) {
        return Command.empty(NewCorrespondent.class)
                .with(NewCorrespondent::role, stored.role())
                .with(NewCorrespondent::name, stored.name())
                .with(NewCorrespondent::email, stored.email())
                .with(NewCorrespondent::address, stored.address())
                .with(NewCorrespondent::identifier, stored.identifier());
    }

    public static List<NewCorrespondent> of(List<Correspondent> stored) {
        return stored.stream().map(NewCorrespondent::of).toList();
    }

    public static boolean isEmail(String text) {
        return text.length() <= Limits.NAME && EMAIL.matcher(text).matches();
    }

    public static String oneLine(String text) {
        return SPACING.matcher(text).replaceAll(" ").strip();
    }

    public Correspondent check(List<CorrespondentRole> roles) {
        refuseUnknownFields();
        FieldErrors errors = new FieldErrors();
        Correspondent checked = new Correspondent(
                errors.value(() -> role.oneOf(roles), roles.getFirst()),
                errors.value(() -> Input.required("name", oneLine(name.orElse("")), Limits.NAME), ""),
                errors.value(() -> checkEmail(email), ""),
                errors.orElse(address, "")
                        .lines()
                        .map(NewCorrespondent::oneLine)
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.joining("\n")),
                errors.value(this::checkIdentifier, ""));
        errors.finish();
        return checked;
    }

    /** Is empty if the field is. */
    public static String checkEmail(Value<String> field) {
        String text = field.orElse("").strip();
        if (!text.isEmpty() && !isEmail(text)) {
            throw Refusal.invalid(field.name(), "invalid_value.oneEmail", Input.quoted(oneLine(text)));
        }
        return text;
    }

    private String checkIdentifier() {
        String text = oneLine(identifier.orElse(""));
        if (text.contains(Correspondent.MASK)) {
            throw Refusal.invalid("identifier", "invalid_value.masked");
        }
        return text;
    }
}
