package org.kartotek.documents.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.store.InstallationSettings;
import org.kartotek.workers.Programs;

/**
 * Whether this node can read scans.
 *
 * @param program null if it is not installed
 * @param languages those that scans are read in
 * @param missingLanguages those that the operator has asked for, and that are not installed
 */
public record Tesseract(@Nullable String program, List<String> languages, List<String> missingLanguages) {
    private record Found(Tesseract tesseract, Instant at) {}

    private static final List<String> USUAL_LANGUAGES = List.of("dan", "eng");
    private static final Duration BETWEEN_LOOKS = Duration.ofMinutes(1);
    private static final int TIMEOUT_SECONDS = 10;
    private static final AtomicReference<Optional<Found>> LAST = new AtomicReference<>(Optional.empty());

    /** As it was last found. This starts no program, except the first time. */
    public static Tesseract known() {
        return LAST.get().map(Found::tesseract).orElseGet(Tesseract::current);
    }

    /** Looks again now and then, so that installing it needs no restart. */
    static Tesseract current() {
        Found found = LAST.get()
                .filter(last -> last.at().plus(BETWEEN_LOOKS).isAfter(Instant.now()))
                .orElseGet(() -> new Found(find(), Instant.now()));
        LAST.set(Optional.of(found));
        return found.tesseract();
    }

    /** A scan is read only once, so it waits until all its languages are there. */
    public boolean isReady() {
        return program != null && missingLanguages.isEmpty();
    }

    /** The Debian packages that are missing. */
    public List<String> toInstall() {
        return Stream.concat(
                        Stream.of("tesseract-ocr").filter(name -> program == null),
                        missingLanguages.stream()
                                .map(language -> "tesseract-ocr-"
                                        + language.toLowerCase(Locale.ROOT).replace('_', '-')))
                .toList();
    }

    private static Tesseract find() {
        Optional<String> program = InstallationSettings.variable("KARTOTEK_TESSERACT")
                .or(() -> Programs.onPath("tesseract").map(Path::toString));
        List<String> installed = program.map(Tesseract::installedLanguages).orElse(List.of());
        List<String> usual =
                USUAL_LANGUAGES.stream().filter(installed::contains).toList();
        List<String> wanted = InstallationSettings.variable("KARTOTEK_OCR_LANGUAGES")
                .map(given -> List.of(given.strip().split("[+, ]+")))
                .orElse(usual.isEmpty() ? USUAL_LANGUAGES : usual);
        return new Tesseract(
                installed.isEmpty() ? null : program.orElseThrow(),
                wanted,
                wanted.stream()
                        .filter(language -> !installed.contains(language))
                        .toList());
    }

    /** Is empty if the program does not run. Otherwise it also has the heading of Tesseract's list. */
    private static List<String> installedLanguages(String program) {
        try {
            Process process = new ProcessBuilder(program, "--list-langs")
                    .redirectErrorStream(true)
                    .start();
            process.onExit()
                    .completeOnTimeout(process, TIMEOUT_SECONDS, TimeUnit.SECONDS)
                    .join();
            if (process.isAlive() || process.exitValue() != 0) {
                process.destroyForcibly();
                return List.of();
            }
            try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
                return output.lines().map(String::strip).toList();
            }
        } catch (IOException notThere) {
            return List.of();
        }
    }
}
