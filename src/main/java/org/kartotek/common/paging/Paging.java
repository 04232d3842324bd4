package org.kartotek.common.paging;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;

/** Says which page of a list is wanted. The API follows a cursor, and the portal's pages skip a number of rows. */
public record Paging(int limit, int offset, @Nullable String cursor) {
    public static final int DEFAULT_LIMIT = 25;

    public static Paging of(@Nullable String limit, @Nullable String cursor) {
        if (limit == null) {
            return new Paging(DEFAULT_LIMIT, 0, cursor);
        }
        int rows = limit.matches("[0-9]{1,4}") ? Integer.parseInt(limit) : 0;
        if (rows < 1 || rows > Limits.PAGE_ROWS) {
            throw Refusal.invalid("limit", "invalid_value.limit", Limits.PAGE_ROWS);
        }
        return new Paging(rows, 0, cursor);
    }

    /** Returns a key that sorts as the number does. */
    public static String sortableKey(long number) {
        return String.format(Locale.ROOT, "%019d", number);
    }

    public static Paging first(int limit) {
        return new Paging(limit, 0, null);
    }

    public static String cursor(String position) {
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(("k" + position).getBytes(StandardCharsets.UTF_8));
    }

    public static Refusal badCursor() {
        return Refusal.invalid("cursor", "invalid_value.cursor");
    }

    /** Returns the key that the cursor holds, or null for the first page. */
    public @Nullable String position() {
        if (cursor == null || cursor.isEmpty()) {
            return null;
        }
        try {
            String decoded = new String(Base64.getUrlDecoder().decode(cursor), StandardCharsets.UTF_8);
            if (!decoded.startsWith("k")) {
                throw badCursor();
            }
            return decoded.substring(1);
        } catch (IllegalArgumentException e) {
            throw badCursor();
        }
    }
}
