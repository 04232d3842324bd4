package org.kartotek.benchmark.load;

import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import org.kartotek.benchmark.data.Vocabulary;
import org.kartotek.benchmark.server.Server;
import org.kartotek.benchmark.server.UserClient;

/** The actions of many users, who take turns. An action follows from its number, so every server gets the same ones. */
public final class MixedLoad {
    /** One action in ten is a save. */
    public static final int USUAL = 10;

    private static final int ERRORS_PRINTED = 10;
    private static final List<ActionKind> PAGES = List.of(
            ActionKind.HOME,
            ActionKind.ALL_RECORDS,
            ActionKind.COMMON_WORD,
            ActionKind.RARE_WORD,
            ActionKind.MY_RECORDS,
            ActionKind.CASES,
            ActionKind.RECORD,
            ActionKind.RECORD,
            ActionKind.ACCESS);

    private final Server server;
    private final List<Session> sessions;
    private final int saveEvery;
    private final Queue<SharedRecord> unfinished = new ConcurrentLinkedQueue<>();
    private final Queue<Double> signIns = new ConcurrentLinkedQueue<>();
    private final AtomicInteger actions = new AtomicInteger();
    private final AtomicInteger checks = new AtomicInteger();
    private final AtomicInteger stale = new AtomicInteger();
    private final AtomicInteger errors = new AtomicInteger();

    public MixedLoad(Server server, List<Visitor> visitors, int saveEvery) {
        this.server = server;
        this.sessions = visitors.stream().map(Session::new).toList();
        this.saveEvery = saveEvery;
    }

    /** Returns how many saves were followed by a check of the next lists. */
    public int checks() {
        return checks.get();
    }

    public int stale() {
        return stale.get();
    }

    /** Returns how many actions and checks have failed, not counting refusals. */
    public int errors() {
        return errors.get();
    }

    public List<Double> signInMillis() {
        return List.copyOf(signIns);
    }

    public void signInAll() throws IOException, InterruptedException {
        for (Session session : sessions) {
            UserClient.untilAdmitted(session::signInOnce);
        }
    }

    /** Does the next action, which fell due at that {@link System#nanoTime}, and that many seconds into the load. */
    Timeline.Entry act(long dueNanos, double due) {
        int number = actions.getAndIncrement();
        RandomGenerator random = new SplittableRandom(number);
        Session session = sessions.get(number % sessions.size());
        if (random.nextInt(saveEvery) == 0) {
            return save(session.visitor, random, dueNanos, due);
        }
        ActionKind kind = PAGES.get(random.nextInt(PAGES.size()));
        long signingIn = 0;
        Timeline.Outcome outcome = Timeline.Outcome.SERVED;
        try {
            signingIn = session.signInOnce();
            session.client.open(path(kind, session.visitor, random));
        } catch (IOException | RuntimeException e) {
            outcome = outcomeOf(e);
        }
        return new Timeline.Entry(kind, due, (System.nanoTime() - dueNanos - signingIn) / 1e6, outcome);
    }

    /** It goes on with a record that no other action is busy with, so that no save waits for another in the client. */
    private Timeline.Entry save(Visitor visitor, RandomGenerator random, long dueNanos, double due) {
        SharedRecord waiting = unfinished.poll();
        SharedRecord record = waiting != null
                ? waiting
                : new SharedRecord(server.as(visitor.username()), server.as(visitor.colleague()));
        ActionKind kind = record.nextSave();
        Timeline.Outcome outcome = Timeline.Outcome.SERVED;
        try {
            record.save(random);
        } catch (IOException | RuntimeException e) {
            outcome = outcomeOf(e);
        }
        Timeline.Entry entry = new Timeline.Entry(kind, due, (System.nanoTime() - dueNanos) / 1e6, outcome);
        if (outcome == Timeline.Outcome.SERVED) {
            check(record);
        }
        if (outcome != Timeline.Outcome.FAILED && !record.isFinished()) {
            unfinished.add(record);
        }
        return entry;
    }

    private void check(SharedRecord record) {
        try {
            if (!record.isListedCorrectly()) {
                stale.incrementAndGet();
            }
            checks.incrementAndGet();
        } catch (IOException | RuntimeException e) {
            outcomeOf(e);
        }
    }

    private Timeline.Outcome outcomeOf(Exception failure) {
        if (failure instanceof UserClient.Refused) {
            return Timeline.Outcome.REFUSED;
        }
        if (errors.incrementAndGet() <= ERRORS_PRINTED) {
            System.out.println(failure);
        }
        return Timeline.Outcome.FAILED;
    }

    private static String path(ActionKind kind, Visitor visitor, RandomGenerator random) {
        int id = visitor.records().get(random.nextInt(visitor.records().size()));
        return switch (kind) {
            case HOME -> "/home";
            case ALL_RECORDS -> "/records/list";
            case COMMON_WORD -> "/records/list?q=" + Vocabulary.common(random);
            case RARE_WORD -> "/records/list?q=" + Vocabulary.rare(random);
            case MY_RECORDS -> "/records/list?mine=true&sort=-date";
            case CASES -> "/cases/list";
            case RECORD -> "/records/view?id=" + id;
            case ACCESS -> "/records/access?id=" + id;
            default -> throw new IllegalArgumentException(kind + " is not a page.");
        };
    }

    private final class Session {
        private final Visitor visitor;
        private final UserClient client;
        private boolean signedIn;

        Session(Visitor visitor) {
            this.visitor = visitor;
            this.client = server.as(visitor.username());
        }

        /** Returns the nanoseconds that signing in took, or 0 if the user had signed in. */
        synchronized long signInOnce() throws IOException {
            if (signedIn) {
                return 0;
            }
            long start = System.nanoTime();
            client.signIn();
            signedIn = true;
            long nanos = System.nanoTime() - start;
            signIns.add(nanos / 1e6);
            return nanos;
        }
    }
}
