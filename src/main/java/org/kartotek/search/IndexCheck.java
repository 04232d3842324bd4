package org.kartotek.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.kartotek.accessindex.SpanFile;
import org.kartotek.common.ExceptionSummary;
import org.kartotek.common.Messages;
import org.kartotek.search.lucene.LuceneStore;
import org.kartotek.store.IndexFolders;

/** Looks for damage in the index files, while no server runs. */
public final class IndexCheck {
    private IndexCheck() {}

    /** A missing index is no fault: it is built when it is needed. */
    public static List<String> faults() {
        List<String> faults = new ArrayList<>();
        for (String name : List.of("lists", "files", "conversations", "cases", "contacts", "rows", "states", "inbox")) {
            Path folder = IndexFolders.of(name).inUse();
            try {
                if (Files.isDirectory(folder)) {
                    SpanFile.read(folder);
                    try (Directory files = FSDirectory.open(folder)) {
                        LuceneStore.check(files);
                    }
                }
            } catch (IOException | IllegalArgumentException e) {
                faults.add(Messages.text("verify.index.damaged", folder, ExceptionSummary.withoutMessages(e)));
            }
        }
        return faults;
    }
}
