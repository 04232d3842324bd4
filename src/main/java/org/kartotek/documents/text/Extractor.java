package org.kartotek.documents.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Objects;
import org.apache.tika.Tika;
import org.apache.tika.io.TikaInputStream;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.TikaCoreProperties;
import org.kartotek.common.ExceptionSummary;

/**
 * The process that runs Tika. It reads a file's path and name from its input, and answers with one line: the text in
 * Base64, a dash if there is none, or an exclamation mark and the cause of a failure. It exits when its input is closed, so it never
 * outlives the server.
 */
public final class Extractor {
    private static final int MAX_CHARACTERS = 500_000;

    private Extractor() {}

    public static void main(String[] arguments) throws IOException {
        PrintStream answers = System.out;
        // A parser may print parts of the file, which the server would mistake for an answer.
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        Tika tika = new Tika();
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String path = requests.readLine(); path != null; path = requests.readLine()) {
            answers.println(read(tika, Path.of(path), Objects.toString(requests.readLine(), "")));
            answers.flush();
        }
    }

    private static String read(Tika tika, Path file, String name) {
        Metadata metadata = new Metadata();
        metadata.set(TikaCoreProperties.RESOURCE_NAME_KEY, name);
        try (InputStream content = TikaInputStream.get(file)) {
            String text = tika.parseToString(content, metadata, MAX_CHARACTERS)
                    .replaceAll("[\\s\\p{Cc}]+", " ")
                    .strip();
            return text.isEmpty() ? "-" : Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
        } catch (Exception | LinkageError | StackOverflowError unreadable) {
            // A parser's message may quote the file.
            return "!" + ExceptionSummary.withoutMessages(unreadable);
        }
    }
}
