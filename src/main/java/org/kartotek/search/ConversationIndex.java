package org.kartotek.search;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.document.Document;
import org.apache.lucene.util.IORunnable;
import org.kartotek.access.Channel;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.effects.ShareEndBatches;
import org.kartotek.search.lucene.LuceneStore;
import org.kartotek.sharing.ConversationTexts;

/** The word index of notes, replies and the messages that came with shares. Each chat is a document that names its members. */
@ApplicationScoped
public class ConversationIndex extends WordIndex {
    /** No long job writes a message or withdraws a share. */
    private static final Set<Action> FOLLOWED =
            EnumSet.of(Action.POSTED, Action.SHARED, Action.SHARE_WITHDRAWN, Action.SHARE_ENDED);

    @Inject
    private ChangeLog log;

    @Inject
    private ConversationTexts texts;

    @Inject
    private ShareEndBatches endBatches;

    @Override
    public String name() {
        return "conversations";
    }

    @Override
    protected List<IORunnable> steps(LuceneStore store, long upTo) {
        long after = store.position().sequence();
        BitSet touched = after == 0 ? texts.recordsWithMessages() : touchedBetween(after, upTo);
        return inBatches(touched, ids -> put(store, ids));
    }

    private void put(LuceneStore store, List<Long> records) throws IOException {
        Map<Long, List<Document>> byRecord = new TreeMap<>();
        for (ConversationTexts.Texts written : texts.of(records)) {
            byRecord.computeIfAbsent(written.record(), id -> new ArrayList<>()).addAll(LuceneDocuments.of(written));
        }
        for (List<Document> documents : byRecord.values()) {
            store.put(documents);
        }
    }

    private BitSet touchedBetween(long after, long upTo) {
        ChangeLog.Touched touched = log.findTouched(after, upTo, FOLLOWED::contains);
        for (long entry : touched.endBatches()) {
            touched.records().or(endBatches.records(endBatches.momentOf(entry), Channel.CHAT));
        }
        return touched.records();
    }
}
