package org.kartotek.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.imports.sheets.FileProblem;

/** The problems of an import's rows. A row that fails only because another does comes after that one. */
final class ProblemList {
    /** The cause is the row's own line, unless another row is to blame. */
    private record Problem(long line, String message, long cause) {
        boolean isConsequence() {
            return cause != line;
        }
    }

    private final List<Problem> problems = new ArrayList<>();

    void add(long line, String message, long causeLine) {
        problems.add(new Problem(line, message, causeLine));
    }

    boolean isEmpty() {
        return problems.isEmpty();
    }

    Set<Long> lines() {
        return problems.stream().map(Problem::line).collect(Collectors.toSet());
    }

    List<FileProblem> byRow() {
        return inOrder()
                .map(problem -> new FileProblem(problem.line(), problem.message()))
                .toList();
    }

    /** Lists each cause once, starting with the one that fails the most rows. */
    List<ImportResult.Cause> causes() {
        Map<Long, String> ownMessages = new HashMap<>();
        Map<String, ImportResult.Cause> causes = new LinkedHashMap<>();
        inOrder().forEach(problem -> {
            String message = ownMessages.computeIfAbsent(problem.cause(), line -> problem.message());
            causes.merge(
                    message,
                    new ImportResult.Cause(problem.cause(), message, 1),
                    (first, later) -> new ImportResult.Cause(first.line(), message, first.count() + 1));
        });
        return causes.values().stream()
                .sorted(Comparator.comparingLong(ImportResult.Cause::count).reversed())
                .toList();
    }

    private Stream<Problem> inOrder() {
        return problems.stream()
                .sorted(Comparator.<Problem>comparingLong(problem -> Math.max(problem.line(), problem.cause()))
                        .thenComparing(Problem::isConsequence)
                        .thenComparingLong(Problem::line));
    }
}
