package org.kartotek.search;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.IORunnable;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.records.storage.StoredAttachment;

/** The word index of attachments' names and texts. A change to a record or to one file reads no other file again. */
@ApplicationScoped
public class FileIndex extends WordIndex {

    @Inject
    private ChangeLog log;

    @Inject
    private IndexSource source;

    /** Whether the action changes a file, and nothing else of its record. */
    static boolean follows(Action action) {
        return action == Action.DOCUMENT_ADDED
                || action == Action.DOCUMENT_REPLACED
                || action == Action.DOCUMENT_REMOVED
                || action == Action.DOCUMENT_CHECKED_OUT
                || action == Action.DOCUMENT_CHECKED_IN
                || action == Action.TEXT_EXTRACTED;
    }

    @Override
    protected String name() {
        return "files";
    }

    @Override
    List<IORunnable> steps(LuceneStore store, long after, long upTo) {
        return inBatches(log.findTouched(after, upTo, FileIndex::follows).records(), ids -> {
            for (StoredAttachment attachment : source.attachments(ids)) {
                put(store, attachment);
            }
        });
    }

    private void put(LuceneStore store, StoredAttachment file) throws IOException {
        if (!file.isLive()) {
            store.delete(file.id());
            return;
        }
        String version = file.id() + " " + file.version() + " " + file.hasText();
        Query sameVersion = IndexFields.termQuery(IndexFields.VERSION, version);
        if (store.search(searcher -> searcher.count(sameVersion)) == 0) {
            store.put(LuceneDocuments.ofFile(file.id(), file.recordId(), version, file.name(), source.text(file)));
        }
    }
}
