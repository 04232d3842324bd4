package org.kartotek.search;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.IORunnable;
import org.kartotek.accessindex.JobBatch;
import org.kartotek.accessindex.UnindexedChanges;
import org.kartotek.audit.Action;
import org.kartotek.records.model.JobDiscarded;
import org.kartotek.records.storage.StoredAttachment;
import org.kartotek.search.lucene.IndexFields;
import org.kartotek.search.lucene.LuceneStore;

/** The word index of attachments' names and texts. A change to a record or to one file reads no other file again. */
@ApplicationScoped
public class FileIndex extends WordIndex {

    @Inject
    private UnindexedChanges changes;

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
    public String name() {
        return "files";
    }

    @Override
    protected List<IORunnable> steps(LuceneStore store, long upTo) {
        return inBatches(changes.toRead(store, upTo, FileIndex::follows).records(), ids -> put(store, ids));
    }

    /** A job adds files only to the records that it creates. */
    @Override
    public void prepare(JobBatch batch) throws IOException {
        LuceneStore store = content();
        put(store, batch.newRecords());
        store.refresh();
        store.preparation().add(batch, batch.records(), List.of());
    }

    @Override
    public void removePrepared(JobDiscarded job) throws IOException {
        content().deleteAll(job.newRecords());
    }

    private void put(LuceneStore store, List<Long> records) throws IOException {
        for (StoredAttachment attachment : source.attachments(records)) {
            put(store, attachment);
        }
    }

    private void put(LuceneStore store, StoredAttachment file) throws IOException {
        if (!file.isLive()) {
            store.delete(file.id());
            return;
        }
        String version = file.id() + " " + file.version() + " " + file.readings();
        Query sameVersion = IndexFields.termQuery(IndexFields.VERSION, version);
        if (store.search(searcher -> searcher.count(sameVersion)) == 0) {
            store.put(LuceneDocuments.ofFile(file.id(), file.recordId(), version, file.name(), source.text(file)));
        }
    }
}
