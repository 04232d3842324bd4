package org.kartotek.identity;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.UserLocale;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;

/** Asks for an API token for a user who has signed in. */
public record NewToken(@MaxLength(Limits.NAME) Value<String> name, Value<LocalDate> until)
        implements Command<NewToken> {
    private static final int DEFAULT_DAYS = 90;
    private static final int MAX_DAYS = 730;

    public TokenService.Terms check(Instant now) {
        FieldErrors errors = new FieldErrors();
        Duration lifetime = errors.value(() -> lifetime(now), Duration.ZERO);
        String checkedName = errors.orElse(name, "");
        errors.finish();
        return new TokenService.Terms(checkedName.strip(), lifetime);
    }

    /** The time from now until the end of the token's last day. */
    public Duration lifetime(Instant now) {
        LocalDate lastDay = until.orNull();
        if (lastDay == null) {
            return Duration.ofDays(DEFAULT_DAYS);
        }
        ZonedDateTime end =
                lastDay.plusDays(1).atStartOfDay(UserLocale.current().zone());
        Duration lifetime = Duration.between(now, end);
        if (!lifetime.isPositive() || lifetime.toDays() > MAX_DAYS) {
            throw Refusal.invalid("until", "invalid_value.tokenLife", MAX_DAYS);
        }
        return lifetime;
    }
}
