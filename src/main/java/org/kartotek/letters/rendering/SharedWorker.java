package org.kartotek.letters.rendering;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.kartotek.workers.WorkerFailure;
import org.kartotek.workers.WorkerProcess;

/** One worker process, at which the server's threads take turns. It starts with the first request. */
final class SharedWorker implements AutoCloseable {
    private final Lock turn = new ReentrantLock(true);
    private final WorkerProcess process;

    SharedWorker(String mainClass, int mebibytes, Duration timeout) {
        process = new WorkerProcess(mainClass, mebibytes, timeout);
    }

    <A> A ask(Record request, Class<A> answerType) throws IOException, WorkerFailure {
        turn.lock();
        try {
            return process.ask(request, answerType);
        } finally {
            turn.unlock();
        }
    }

    @Override
    public void close() {
        process.close();
    }
}
