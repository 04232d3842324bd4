package org.kartotek.records;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Caller;
import org.kartotek.common.Expected;
import org.kartotek.common.Input;
import org.kartotek.common.Limits;
import org.kartotek.store.Blobs;

/** Receives a file outside any transaction. The right is checked before the first byte, and again when it is stored. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class UploadService {
    @Inject
    private DocumentService documents;

    @Inject
    private Blobs blobs;

    public DocumentView upload(Caller caller, String recordId, @Nullable String submittedName, InputStream content)
            throws IOException {
        documents.checkMayAdd(caller, recordId);
        String name = fileName(submittedName);
        try (Blobs.Staged bytes = blobs.stage(content)) {
            return documents.add(caller, recordId, name, bytes);
        }
    }

    public DocumentView uploadVersion(
            Caller caller, String documentId, @Nullable String submittedName, InputStream content, Expected expected)
            throws IOException {
        documents.checkMayReplace(caller, documentId);
        String name = fileName(submittedName);
        try (Blobs.Staged bytes = blobs.stage(content)) {
            return documents.replace(caller, documentId, name, bytes, expected);
        }
    }

    /** The name is only ever a label. Some clients send a whole Windows path, and control characters can disguise a type. */
    public static String fileName(@Nullable String submitted) {
        String name = Objects.toString(submitted, "")
                .replaceFirst("^[A-Za-z]:\\\\(.*\\\\)?", "")
                .replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]", " ");
        return Input.required("file", name, Limits.NAME);
    }
}
