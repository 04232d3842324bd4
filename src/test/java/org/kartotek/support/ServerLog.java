package org.kartotek.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a server has logged since the last check. A 500 or a stack trace in it fails the test, unless the test expects it. */
public final class ServerLog {
    private static final Pattern FAULT = Pattern.compile("(?m)^\\s+at \\S+\\(|answered with status 500");
    private static final Pattern ENTRY_START = Pattern.compile("(?m)^(?=\\[?[0-9]{4}-[0-9]{2}-[0-9]{2}T)");
    private static final Map<Integer, ServerLog> BY_PORT = new ConcurrentHashMap<>();

    private final Path folder;
    private final StringBuilder added = new StringBuilder();
    private final List<Pattern> expected = new ArrayList<>();
    private int checkedLength;

    /** What the folder's files hold already is from an earlier run. */
    ServerLog(Path folder) {
        this.folder = folder;
        checkedLength = files().length();
    }

    /** Declares that the test causes a fault on purpose: entries in which the pattern is found. There must be one. */
    public synchronized void expect(String pattern) {
        expected.add(Pattern.compile(pattern));
    }

    public synchronized String text() {
        return files().substring(checkedLength) + added;
    }

    /** Fails on a fault that was not expected, and on an expected one that is missing. Then it begins afresh. */
    public synchronized void check() {
        String logged = files();
        List<String> faults = Stream.of(logged.substring(checkedLength), added.toString())
                .flatMap(ENTRY_START::splitAsStream)
                .filter(FAULT.asPredicate())
                .toList();
        List<Pattern> patterns = List.copyOf(expected);
        checkedLength = logged.length();
        added.setLength(0);
        expected.clear();

        assertThat(faults.stream()
                        .filter(fault -> patterns.stream()
                                .noneMatch(pattern -> pattern.matcher(fault).find()))
                        .limit(3)
                        .map(ServerLog::shortened))
                .as("500s and stack traces that the test did not expect, in %s", folder)
                .isEmpty();
        assertThat(patterns.stream().filter(pattern -> faults.stream().noneMatch(pattern.asPredicate())))
                .as("expected faults that did not occur, in %s", folder)
                .isEmpty();
    }

    /** For what a server prints, and does not write to its files. */
    synchronized void add(String line) {
        added.append(withoutColours(line)).append('\n');
    }

    static String withoutColours(String line) {
        return line.replaceAll("\\e\\[[0-9;]*m", "");
    }

    void watchAnswersFrom(int port) {
        BY_PORT.put(port, this);
    }

    /** A 500 that never reached the application is in no log, so the client reports it too. */
    static void noteFailedAnswer(int port, String request) {
        ServerLog log = BY_PORT.get(port);
        if (log != null) {
            log.add(Instant.now() + " " + request + " was answered with status 500.");
        }
    }

    /** The numbered files, oldest first. */
    private String files() {
        File[] files = folder.toFile().listFiles((parent, name) -> name.matches("server-[0-9]\\.log"));
        StringBuilder text = new StringBuilder();
        Stream.ofNullable(files)
                .flatMap(Arrays::stream)
                .sorted(Comparator.reverseOrder())
                .forEach(file -> text.append(read(file.toPath())));
        return text.toString();
    }

    static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Keeps each exception's first frames, and the portal's own. */
    private static String shortened(String entry) {
        return entry.replaceAll("(?m)((?:^\\s+at .*\\n){3})(?:^\\s+at (?!org\\.kartotek).*\\n)++", "$1");
    }
}
