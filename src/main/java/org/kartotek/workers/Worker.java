package org.kartotek.workers;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.kartotek.common.ExceptionSummary;

/** The loop of a worker's process. Each request and each answer is a line of JSON. */
public final class Worker {
    public interface Work<Q> {
        Record answer(Q request) throws Exception;
    }

    /** In place of an answer, a line with this and the cause of a failure. */
    static final String FAILED = "!";

    static final ObjectMapper JSON =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private Worker() {}

    /** Returns when the input is closed. The process also ends with the server, even in the middle of a file. */
    public static <Q> void serve(Class<Q> requestType, Work<Q> work) throws IOException {
        ProcessHandle.current()
                .parent()
                .ifPresent(server -> Thread.ofVirtual().start(() -> {
                    server.onExit().join();
                    end();
                }));
        PrintStream answers = System.out;
        // A parser may print parts of the file, which the server would mistake for an answer.
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            answers.println(answer(work, JSON.readValue(line, requestType)));
            answers.flush();
        }
    }

    private static <Q> String answer(Work<Q> work, Q request) {
        try {
            return JSON.writeValueAsString(work.answer(request));
        } catch (Exception | LinkageError | StackOverflowError unreadable) {
            // A parser's message may quote the file.
            return FAILED + ExceptionSummary.withoutMessages(unreadable);
        }
    }

    private static void end() {
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        Runtime.getRuntime().halt(0);
    }
}
