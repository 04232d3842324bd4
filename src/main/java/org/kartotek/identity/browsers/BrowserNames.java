package org.kartotek.identity.browsers;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names a browser and its system by the User-Agent header, which is not kept. */
final class BrowserNames {
    private record Mark(String text, String name) {}

    /** The order counts, since each browser also claims to be those further down. */
    private static final List<Mark> BROWSERS = List.of(
            new Mark("Edg", "Edge"),
            new Mark("OPR/", "Opera"),
            new Mark("Firefox/", "Firefox"),
            new Mark("FxiOS/", "Firefox"),
            new Mark("Chrome/", "Chrome"),
            new Mark("CriOS/", "Chrome"),
            new Mark("Safari/", "Safari"));

    private static final List<Mark> SYSTEMS = List.of(
            new Mark("Windows", "Windows"),
            new Mark("Android", "Android"),
            new Mark("iPhone", "iPhone"),
            new Mark("iPad", "iPad"),
            new Mark("Mac OS", "macOS"),
            new Mark("CrOS", "ChromeOS"),
            new Mark("Linux", "Linux"));

    private BrowserNames() {}

    /** Is empty if neither is known. */
    static String of(String userAgent) {
        return Stream.of(BROWSERS, SYSTEMS)
                .flatMap(marks -> marks.stream()
                        .filter(mark -> userAgent.contains(mark.text()))
                        .limit(1))
                .map(Mark::name)
                .collect(Collectors.joining(", "));
    }
}
