package org.kartotek.benchmark.decisions;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.benchmark.report.Results;
import org.kartotek.settings.Setting;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Times one access decision. The peers answer only whether the user may read, while Kartotek finds the right and every
 * reason.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class Decisions {
    private static final int QUESTIONS = 256;

    private final List<DecisionInput> questions = DecisionInput.generate(QUESTIONS);
    private final List<CasbinPeer> casbin =
            questions.stream().map(CasbinPeer::of).toList();
    private final List<CedarPeer> cedar = questions.stream().map(CedarPeer::of).toList();
    private final List<Callable<Object>> cedarNative = new ArrayList<>();
    private int turn;

    public static void measure(Results results) throws Exception {
        for (RunResult run : new Runner(new OptionsBuilder()
                        .include(Decisions.class.getName())
                        .shouldFailOnError(true)
                        .build())
                .run()) {
            results.add(
                    "decision." + run.getPrimaryResult().getLabel(),
                    run.getBenchmarkResults().stream()
                            .flatMap(fork -> fork.getIterationResults().stream())
                            .map(iteration -> iteration.getPrimaryResult().getScore())
                            .toList());
        }
    }

    @Setup
    public void checkThatAllAgree() throws Exception {
        for (int question = 0; question < QUESTIONS; question++) {
            DecisionInput input = questions.get(question);
            Right held = RecordRules.decide(input.person(), input.record()).right();
            cedarNative.add(cedar.get(question).nativeCall());
            for (Right right : Setting.RIGHTS) {
                if (casbin.get(question).decide(right).isAllow() != held.atLeast(right)
                        || cedar.get(question).decide(right).isAllowed() != held.atLeast(right)
                        || cedarNative.getLast().call().toString().contains("\"allow\"") != held.atLeast(Right.READ)) {
                    throw new IllegalStateException("A peer disagrees on " + right + " for " + input + ": "
                            + cedarNative.getLast().call());
                }
            }
        }
    }

    @Benchmark
    public Object kartotek() {
        DecisionInput input = questions.get(next());
        return RecordRules.decide(input.person(), input.record());
    }

    @Benchmark
    public Object casbin() {
        return casbin.get(next()).decide(Right.READ);
    }

    @Benchmark
    public Object cedar() throws Exception {
        return cedar.get(next()).decide(Right.READ);
    }

    @Benchmark
    public Object cedarNative() throws Exception {
        return cedarNative.get(next()).call();
    }

    private int next() {
        turn = (turn + 1) % QUESTIONS;
        return turn;
    }
}
