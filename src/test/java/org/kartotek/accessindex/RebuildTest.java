package org.kartotek.accessindex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import org.apache.lucene.util.IORunnable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.records.model.DatedGrant;
import org.kartotek.store.IndexFolders;

/** An index is built again beside the one in use, while the log grows. */
class RebuildTest {

    /** An index with a row for each change. */
    private final class Changes extends SpanIndex {
        Changes() {
            start();
        }

        @Override
        public String name() {
            return "changes";
        }

        @Override
        protected IndexFolders folders() {
            return IndexFolders.in(root, name());
        }

        @Override
        protected List<IORunnable> steps(SavedSpans content, SpanStore.Update update, long upTo) {
            return LongStream.rangeClosed(content.position().sequence() + 1, upTo)
                    .<IORunnable>mapToObj(
                            change -> () -> update.put(SpanKind.CASE, 0, change, change, DatedGrant.NOT_ENDED))
                    .toList();
        }

        @Override
        protected boolean isInLog(LogPosition position) {
            return position.sequence() <= head;
        }

        int rows() {
            return content().store().get(SpanKind.CASE, 0).ids(head).cardinality();
        }
    }

    @TempDir
    private Path root;

    private int head = 3;
    private Changes index;

    @BeforeEach
    void buildAndSave() throws IOException {
        index = new Changes();
        index.catchUp(new LogPosition(head, ""));
        index.save();
    }

    @Test
    void theOldIndexAnswersUntilTheNewOneHasEveryChange() throws IOException {
        for (String folder : List.of("changes-2", "changes")) {
            SavedSpans old = index.content();
            int last = head + 6;
            rebuild(() -> {
                head = Math.min(last, head + 1);
                index.catchUp(new LogPosition(head, ""));
                assertThat(index.content()).isSameAs(old);
                assertThat(index.rows()).isEqualTo(head);
            });

            assertThat(index.content()).isNotSameAs(old);
            assertThat(index.rows()).isEqualTo(last);
            assertThat(index.folders().inUse()).hasFileName(folder);
            assertThat(index.folders().otherThan(root.resolve(folder))).doesNotExist();
            index.stop();
            index = new Changes();
            assertThat(index.rows()).isEqualTo(last);
        }
    }

    @Test
    void aCancelAfterTheNewIndexIsSavedLeavesTheOldOne() {
        SavedSpans old = index.content();

        assertThatThrownBy(() -> rebuild(() -> {
                    head++;
                    if (Files.exists(root.resolve("changes-2/spans"))) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);

        assertThat(index.content()).isSameAs(old);
        assertThat(root.resolve("changes-2")).doesNotExist();
        assertThat(new Changes().rows()).isEqualTo(3);
    }

    @Test
    void aStartAfterAKillDeletesWhatWasHalfBuilt() throws IOException {
        Files.writeString(Files.createDirectories(root.resolve("changes-2")).resolve("spans.new"), "half");

        assertThat(new Changes().rows()).isEqualTo(3);
        assertThat(root.resolve("changes-2")).doesNotExist();
    }

    private void rebuild(Runnable betweenSteps) throws IOException {
        index.rebuild(stepsTo -> {
            for (IORunnable step : stepsTo.apply(new LogPosition(head, ""))) {
                betweenSteps.run();
                step.run();
            }
        });
    }
}
