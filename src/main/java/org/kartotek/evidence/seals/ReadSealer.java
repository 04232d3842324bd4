package org.kartotek.evidence.seals;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.kartotek.audit.TrailNumbers;
import org.kartotek.audit.TrailSql;
import org.kartotek.evidence.tables.Tables;

/** Seals the reads that no seal covers yet. They are hashed before the write lock is taken. */
@ApplicationScoped
public class ReadSealer {
    private static final int MOST_IN_A_SEAL = 2_000;

    @Inject
    private TrailSql sql;

    @Inject
    private TrailNumbers numbers;

    @Inject
    private SealWriter writer;

    /** Seals what has been read until now, for as long as the condition holds. Returns whether that is done. */
    public boolean sealWhile(BooleanSupplier goesOn) {
        long settled = numbers.settled();
        do {
            long after = sql.number(SealWriter.SEALED_UP_TO, List.of());
            Optional<ReadSeal> seal = sql.withConnection(
                    connection -> ReadSeal.ofNext(new Tables(connection), after, settled, MOST_IN_A_SEAL));
            if (seal.isEmpty()) {
                return true;
            }
            writer.append(seal.get());
        } while (goesOn.getAsBoolean());
        return false;
    }
}
