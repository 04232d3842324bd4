package org.kartotek.accessindex;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;

/** A {@link SpanStore} on disk, so that a start need not read the whole database. */
public final class SpanFile {
    /** Raise this when a kind of span changes. A file of another format is passed over, and the spans are built again. */
    private static final int FORMAT = 2;

    private static final String NAME = "spans";
    private static final String UNFINISHED = "spans.new";

    private SpanFile() {}

    /** Other threads may go on changing the store while it is written. */
    static void write(SpanStore store, Path folder) throws IOException {
        SpanStore.Checkpoint checkpoint = store.checkpoint;
        try (Directory files = FSDirectory.open(folder)) {
            for (String stale : files.listAll()) {
                if (!stale.equals(NAME)) {
                    files.deleteFile(stale);
                }
            }
            try (IndexOutput out = files.createOutput(UNFINISHED, IOContext.DEFAULT)) {
                out.writeInt(FORMAT);
                out.writeLong(checkpoint.position().sequence());
                out.writeString(checkpoint.position().hash());
                out.writeInt(checkpoint.mark());
                int names = store.names.size();
                out.writeInt(names);
                for (int number = 1; number <= names; number++) {
                    out.writeString(store.name(number));
                }
                List<Map.Entry<SpanStore.Key, Spans>> lists = List.copyOf(store.spans.entrySet());
                out.writeInt(lists.size());
                for (Map.Entry<SpanStore.Key, Spans> list : lists) {
                    int[] rows =
                            list.getValue().rowsAsOf((int) checkpoint.position().sequence());
                    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * (4 + rows.length))
                            .order(ByteOrder.LITTLE_ENDIAN);
                    bytes.asIntBuffer()
                            .put(list.getKey().kind())
                            .put(list.getKey().number())
                            .put(list.getValue().width())
                            .put(rows.length)
                            .put(rows);
                    out.writeBytes(bytes.array(), bytes.capacity());
                }
                CodecUtil.writeFooter(out);
            }
            files.sync(List.of(UNFINISHED));
            files.rename(UNFINISHED, NAME);
        }
    }

    /** Returns an empty store if there is no file, and throws if the file is damaged. */
    public static SpanStore read(Path folder) throws IOException {
        SpanStore store = new SpanStore();
        if (!Files.exists(folder.resolve(NAME))) {
            return store;
        }
        try (Directory files = FSDirectory.open(folder);
                IndexInput in = files.openInput(NAME, IOContext.READONCE)) {
            CodecUtil.checksumEntireFile(in);
            if (in.readInt() != FORMAT) {
                return store;
            }
            store.checkpoint = new SpanStore.Checkpoint(new LogPosition(in.readLong(), in.readString()), in.readInt());
            int names = in.readInt();
            for (int number = 1; number <= names; number++) {
                store.names.put(number, in.readString());
                store.numbers.put(store.name(number), number);
            }
            for (int left = in.readInt(); left > 0; left--) {
                SpanStore.Key key = new SpanStore.Key(in.readInt(), in.readInt());
                int width = in.readInt();
                int[] rows = new int[in.readInt()];
                in.readInts(rows, 0, rows.length);
                store.spans.put(key, new Spans(width, rows));
            }
        }
        return store;
    }
}
