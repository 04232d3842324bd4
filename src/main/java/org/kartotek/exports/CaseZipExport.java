package org.kartotek.exports;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.kartotek.common.Caller;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.documents.DocumentId;
import org.kartotek.documents.DocumentService;
import org.kartotek.documents.DocumentView;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.RecordView;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.search.Criteria;
import org.kartotek.search.SearchService;

/** Writes the records of a case that the caller can read as a ZIP file. Each record and file is fetched, and logged, as if it were opened by hand. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class CaseZipExport {
    private static final int NAME_LENGTH = 100;

    @Inject
    private SearchService search;

    @Inject
    private RecordService records;

    @Inject
    private DocumentService documents;

    /** The archive is finished only if all went well, so a broken one does not open. */
    public void write(Caller caller, CaseId caseId, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out, StandardCharsets.UTF_8);
        List<List<Object>> index = new ArrayList<>();
        PagedSource<RecordSummary> onCase =
                paging -> search.records(caller, new Criteria(Map.of("case", caseId.text(), "sort", "number")), paging);
        List<RecordId> ids = onCase.batches()
                .flatMap(List::stream)
                .map(record -> RecordId.of(record.id()))
                .toList();
        for (RecordId id : ids) {
            RecordView view = records.get(caller, id);
            RecordMetadata metadata = view.summary().metadata();
            BiConsumer<String, String> addToIndex = (path, sha256) -> index.add(List.of(
                    id.text(),
                    metadata.title(),
                    Objects.toString(metadata.date(), ""),
                    metadata.status().key(),
                    view.summary().responsible().name(),
                    path,
                    sha256));
            zip.putNextEntry(new ZipEntry(id + "/record.txt"));
            zip.write((metadata.title() + "\n\n" + view.body().text()).getBytes(StandardCharsets.UTF_8));
            addToIndex.accept(id + "/record.txt", "");
            for (DocumentView listed : documents.list(caller, id)) {
                DocumentService.Download download = documents.download(caller, DocumentId.of(listed.id()), null);
                String path = id + "/" + listed.id() + " "
                        + safeFileName(download.document().name());
                zip.putNextEntry(new ZipEntry(path));
                Files.copy(download.file(), zip);
                addToIndex.accept(path, download.document().sha256());
            }
        }
        zip.putNextEntry(new ZipEntry("index.csv"));
        CsvExport.write(
                new ExportTable(
                        List.of("record", "title", "date", "status", "responsible", "file", "sha256"),
                        index.iterator()),
                ',',
                zip);
        zip.finish();
    }

    /** Replaces path separators and whatever Windows refuses in a name. A long name is shortened, and keeps its extension. */
    private static String safeFileName(String name) {
        String plain = name.replaceAll("[/\\\\:*?\"<>|]|[. ]$", "_");
        return plain.codePointCount(0, plain.length()) > NAME_LENGTH
                ? Input.shortened(plain, NAME_LENGTH) + plain.replaceFirst(".*?(\\.\\w{1,8})?$", "$1")
                : plain;
    }
}
