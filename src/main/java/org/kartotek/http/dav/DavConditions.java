package org.kartotek.http.dav;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Refusal;
import org.kartotek.documents.links.LinkedFile;

/** The conditions of a WebDAV request: its headers {@code If} (RFC 4918, section 10.4), {@code If-Match} and {@code If-None-Match}. */
record DavConditions(
        List<List<Test>> lists,
        @Nullable String ifMatch,
        @Nullable String ifNoneMatch) {

    /** The value is a lock token, or an entity tag with its quotes. */
    record Test(boolean negated, String value) {}

    /** An address before a list is passed over, since a link has only one file. */
    private static final Pattern LIST = Pattern.compile("\\(((?:<[^>]*+>|\\[[^]]*+]|[^)<\\[])*+)\\)|<[^>]*+>");

    private static final Pattern TEST = Pattern.compile("(?i)(not\\s*)?(?:<([^>]*)>|\\[(?:W/)?([^]]*)])");

    static DavConditions of(HttpServletRequest request) {
        List<List<Test>> lists = LIST.matcher(Objects.toString(request.getHeader("If"), ""))
                .results()
                .filter(list -> list.group(1) != null)
                .map(list -> TEST.matcher(list.group(1))
                        .results()
                        .map(test -> new Test(
                                test.group(1) != null, Objects.requireNonNullElse(test.group(2), test.group(3))))
                        .toList())
                .toList();
        return new DavConditions(lists, request.getHeader("If-Match"), request.getHeader("If-None-Match"));
    }

    /** Refuses unless the conditions hold, and name the file's lock if it has one. */
    void checkMayChange(LinkedFile file) {
        boolean listHolds = lists.isEmpty()
                || lists.stream()
                        .anyMatch(list -> list.stream().allMatch(test -> test.negated() != has(file, test.value())));
        if (!listHolds
                || (ifMatch != null && !names(ifMatch, file))
                || (ifNoneMatch != null && names(ifNoneMatch, file))) {
            throw new Refusal(Refusal.Kind.STALE, "stale");
        }
        LinkedFile.Lock lock = file.lock();
        if (lock != null
                && lists.stream()
                        .flatMap(List::stream)
                        .noneMatch(test -> test.value().equals(lock.token()))) {
            throw Refusal.conflict("checked_out.locked");
        }
    }

    void checkMayLock(LinkedFile file) {
        if (file.lock() != null) {
            throw Refusal.conflict("checked_out.locked");
        }
        checkMayChange(file);
    }

    void checkMayRenewLock(LinkedFile file) {
        if (file.lock() == null) {
            throw new Refusal(Refusal.Kind.STALE, "stale");
        }
        checkMayChange(file);
    }

    private static boolean has(LinkedFile file, String value) {
        LinkedFile.Lock lock = file.lock();
        return value.equals(file.entityTag()) || (lock != null && value.equals(lock.token()));
    }

    private static boolean names(String header, LinkedFile file) {
        return Arrays.stream(header.split(",", -1))
                .map(String::strip)
                .anyMatch(tag -> tag.equals("*") || tag.equals(file.entityTag()));
    }
}
