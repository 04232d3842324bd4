package org.kartotek.imports.file;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.documents.UploadService;
import org.kartotek.records.model.NewDocument;
import org.kartotek.store.DocumentFiles;

/** The files that came in a ZIP beside its journal. An entry's name is only ever looked up, and never used as a path. */
public final class ZippedDocuments implements AutoCloseable {
    private final String journalFolder;
    private final Map<String, DocumentFiles.Staged> byPath = new TreeMap<>();
    private final Map<String, List<String>> byFoldedPath = new HashMap<>();
    private final Map<String, List<String>> byFoldedName = new HashMap<>();

    ZippedDocuments(String journalPath) {
        journalFolder = journalPath.substring(0, journalPath.lastIndexOf('/') + 1);
    }

    static String path(String written) {
        return Normalizer.normalize(written, Normalizer.Form.NFC)
                .replace('\\', '/')
                .replaceFirst("^(\\.?/)++", "");
    }

    static String name(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public int count() {
        return byPath.size();
    }

    void add(String path, DocumentFiles.Staged bytes) throws IOException {
        if (byPath.putIfAbsent(path, bytes) != null) {
            bytes.close();
            throw Refusal.invalid("file", "unreadable_file.twice", Input.quoted(path));
        }
        byFoldedPath
                .computeIfAbsent(TextFolding.comparableName(path), key -> new ArrayList<>())
                .add(path);
        byFoldedName
                .computeIfAbsent(TextFolding.comparableName(name(path)), key -> new ArrayList<>())
                .add(path);
    }

    public Set<String> paths() {
        return byPath.keySet();
    }

    /** Looks beside the journal first, and then from the top of the ZIP. A name without a folder may be in any folder, if only one has it. */
    public String find(String written) {
        String path = path(written);
        List<String> places = List.of(journalFolder + path, path);
        List<String> found = Stream.of(
                        places.stream().filter(byPath::containsKey).map(List::of),
                        places.stream().map(place -> byFoldedPath.get(TextFolding.comparableName(place))),
                        Stream.ofNullable(byFoldedName.get(TextFolding.comparableName(path))))
                .flatMap(matches -> matches)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("files", "unknown_file", Input.quoted(written)));
        if (found.size() > 1) {
            throw Refusal.invalid(
                    "files",
                    "ambiguous_name",
                    Input.label("files"),
                    Input.quoted(written),
                    Input.shortened(String.join(", ", found), Limits.QUERY));
        }
        return found.getFirst();
    }

    public NewDocument document(String path) {
        return new NewDocument(UploadService.cleanFileName(name(path)), Objects.requireNonNull(byPath.get(path)));
    }

    @Override
    public void close() throws IOException {
        for (DocumentFiles.Staged bytes : byPath.values()) {
            bytes.close();
        }
    }
}
