package org.kartotek.imports.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.imports.sheets.FileKind;
import org.kartotek.imports.sheets.MemoryBudget;
import org.kartotek.imports.sheets.Sheet;
import org.kartotek.imports.sheets.SheetReader;
import org.kartotek.imports.sheets.Zips;
import org.kartotek.store.DocumentFiles;

/** Turns an upload into an {@link ImportFile}. All of it is read before an import takes the write lock. */
public record ImportFileReader(DocumentFiles documentFiles, FileOptions options, MemoryBudget.Reservation memory) {
    private static final Pattern TABLE = Pattern.compile("(?i).*\\.(csv|tsv|xlsx)");
    private static final Pattern OTHER_TABLE = Pattern.compile("(?i).*\\.(xls|ods)");
    private static final Pattern JOURNAL = Pattern.compile("(?i)(.*/)?(journal|index)\\.\\w+");

    /** What macOS, Windows and Office leave in a folder. */
    private static final Pattern SYSTEM_FILES =
            Pattern.compile("(?i)(.*/)?(__MACOSX/.*|\\._[^/]*|\\.DS_Store|Thumbs\\.db|desktop\\.ini|~\\$[^/]*)");

    public static ImportFile read(DocumentFiles documentFiles, FileOptions options, InputStream upload)
            throws IOException {
        MemoryBudget.Reservation memory = MemoryBudget.IMPORTS.reserve();
        ImportFile importFile = null;
        try {
            importFile = new ImportFileReader(documentFiles, options, memory).read(upload);
            return importFile;
        } finally {
            if (importFile == null) {
                memory.close();
            }
        }
    }

    private ImportFile read(InputStream upload) throws IOException {
        PushbackInputStream in = new PushbackInputStream(upload, 2);
        byte[] start = in.readNBytes(2);
        in.unread(start);
        boolean mayHoldFiles = options.kind() == ImportKind.RECORDS && Arrays.equals(start, new byte[] {'P', 'K'});
        try (DocumentFiles.Staged file =
                documentFiles.stage(in, mayHoldFiles ? Limits.ARCHIVE_BYTES : Limits.IMPORT_BYTES)) {
            if (FileKind.of(file.file()) == FileKind.ZIP) {
                try (ZipFile zip = Zips.open(file.file())) {
                    if (!Zips.isWorkbook(zip)) {
                        return unpack(zip);
                    }
                }
            }
            return new ImportFile(
                    options.kind(),
                    SheetReader.read(file.file(), options.forReader(memory)),
                    new ZippedDocuments(""),
                    memory);
        }
    }

    private ImportFile unpack(ZipFile zip) throws IOException {
        Zips.checkSize(zip, Limits.ARCHIVE_UNPACKED_BYTES);
        List<? extends ZipEntry> entries = zip.stream()
                .filter(entry -> !path(entry).endsWith("/")
                        && !path(entry).isEmpty()
                        && !SYSTEM_FILES.matcher(path(entry)).matches())
                .toList();
        ZipEntry journal = journal(entries);
        Sheet sheet;
        try (DocumentFiles.Staged table = stage(zip, journal, Limits.IMPORT_BYTES)) {
            sheet = SheetReader.read(table.file(), options.forReader(memory));
        }
        ImportFile importFile = new ImportFile(options.kind(), sheet, new ZippedDocuments(path(journal)), memory);
        if (options.kind() != ImportKind.RECORDS) {
            return importFile;
        }
        documentFiles.requireFreeSpace(
                entries.stream().mapToLong(ZipEntry::getSize).sum());
        try {
            for (ZipEntry entry : entries) {
                if (!entry.equals(journal)) {
                    importFile.documents().add(path(entry), stage(zip, entry, Limits.DOCUMENT_BYTES));
                }
            }
            return importFile;
        } catch (IOException | RuntimeException e) {
            importFile.close();
            throw e;
        }
    }

    /** Finds the ZIP's table: the named one, or else the only one nearest the top, or else the one there that is called journal or index. */
    private ZipEntry journal(List<? extends ZipEntry> entries) {
        String named = options.journal();
        List<? extends ZipEntry> tables = named == null
                ? tables(entries)
                : entries.stream()
                        .filter(entry -> ("/" + TextFolding.comparableName(path(entry)))
                                .endsWith("/" + TextFolding.comparableName(ZippedDocuments.path(named))))
                        .toList();

        if (tables.isEmpty()) {
            throw named == null
                    ? Refusal.invalid("file", "unreadable_file.noJournal")
                    : Refusal.invalid("journal", "unknown_file", Input.quoted(named));
        }
        long top = tables.stream().mapToLong(ImportFileReader::depth).min().orElseThrow();
        List<? extends ZipEntry> nearest =
                tables.stream().filter(entry -> depth(entry) == top).toList();
        List<? extends ZipEntry> chosen = nearest.size() == 1 ? nearest : matching(nearest, JOURNAL);
        if (chosen.size() != 1) {
            throw Refusal.invalid(
                    "journal",
                    "ambiguous_name.journal",
                    nearest.stream()
                            .limit(10)
                            .map(entry -> Input.quoted(path(entry)))
                            .collect(Collectors.joining(", ")));
        }
        return chosen.getFirst();
    }

    /** Beside a CSV or XLSX table, an XLS or ODS file counts as a document, unless it is the only one called journal or index. */
    private static List<? extends ZipEntry> tables(List<? extends ZipEntry> entries) {
        List<? extends ZipEntry> usual = matching(entries, TABLE);
        List<? extends ZipEntry> others = matching(entries, OTHER_TABLE);
        if (usual.isEmpty()) {
            return others;
        }
        List<? extends ZipEntry> journals = matching(usual, JOURNAL).isEmpty() ? matching(others, JOURNAL) : List.of();
        return Stream.<ZipEntry>concat(usual.stream(), journals.stream()).toList();
    }

    private static List<? extends ZipEntry> matching(List<? extends ZipEntry> entries, Pattern name) {
        return entries.stream()
                .filter(entry -> name.matcher(path(entry)).matches())
                .toList();
    }

    private DocumentFiles.Staged stage(ZipFile zip, ZipEntry entry, long limit) throws IOException {
        if (entry.getSize() > limit) {
            throw new Refusal(
                            Refusal.Kind.TOO_LARGE,
                            "too_large.entry",
                            Input.quoted(path(entry)),
                            limit / Limits.MEBIBYTE)
                    .atField("file");
        }
        try (InputStream content = Zips.content(zip, entry)) {
            return documentFiles.stage(content, limit);
        }
    }

    private static long depth(ZipEntry entry) {
        return path(entry).chars().filter(letter -> letter == '/').count();
    }

    private static String path(ZipEntry entry) {
        return ZippedDocuments.path(entry.getName());
    }
}
