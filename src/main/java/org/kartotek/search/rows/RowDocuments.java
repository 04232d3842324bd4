package org.kartotek.search.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.util.BytesRef;
import org.kartotek.common.Sha256;
import org.kartotek.records.storage.RecordRows;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.records.storage.StoredGrant;
import org.kartotek.records.storage.StoredRecord;
import org.kartotek.search.lucene.IndexFields;

/** The documents of the {@link RowIndex}: one for each record with its grants, and one for each case. */
final class RowDocuments {
    static final String BYTES = "bytes";

    private static final EntityBytes<StoredRecord> RECORD = new EntityBytes<>(StoredRecord.class);
    private static final EntityBytes<StoredGrant> GRANT = new EntityBytes<>(StoredGrant.class);
    private static final EntityBytes<StoredCase> CASE = new EntityBytes<>(StoredCase.class);

    /** It follows the entities, so that a new field makes the index build itself again. */
    static final String FORMAT = Sha256.of(String.join("; ", RECORD.layout(), GRANT.layout(), CASE.layout()));

    private RowDocuments() {}

    /** Records have the even keys, and cases the odd ones. */
    static long recordKey(long id) {
        return 2 * id;
    }

    static long caseKey(long id) {
        return 2 * id + 1;
    }

    static Document of(RecordRows rows) throws IOException {
        ByteBuffersDataOutput out = new ByteBuffersDataOutput();
        RECORD.write(rows.record(), out);
        out.writeVInt(rows.grants().size());
        for (StoredGrant grant : rows.grants()) {
            GRANT.write(grant, out);
        }
        return document(recordKey(rows.record().id()), out);
    }

    static Document of(StoredCase stored) throws IOException {
        ByteBuffersDataOutput out = new ByteBuffersDataOutput();
        CASE.write(stored, out);
        return document(caseKey(stored.id()), out);
    }

    static RecordRows readRecord(BytesRef bytes) throws IOException {
        DataInput in = input(bytes);
        StoredRecord record = RECORD.read(in);
        List<StoredGrant> grants = new ArrayList<>();
        for (int left = in.readVInt(); left > 0; left--) {
            grants.add(GRANT.read(in));
        }
        return new RecordRows(record, grants);
    }

    static StoredCase readCase(BytesRef bytes) throws IOException {
        return CASE.read(input(bytes));
    }

    private static DataInput input(BytesRef bytes) {
        return new ByteArrayDataInput(bytes.bytes, bytes.offset, bytes.length);
    }

    private static Document document(long key, ByteBuffersDataOutput bytes) {
        Document document = new Document();
        IndexFields.addTerm(document, IndexFields.KEY, Long.toString(key));
        document.add(new NumericDocValuesField(IndexFields.ID, key));
        document.add(new BinaryDocValuesField(BYTES, new BytesRef(bytes.toArrayCopy())));
        return document;
    }
}
