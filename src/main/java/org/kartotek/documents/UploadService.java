package org.kartotek.documents;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Precondition;
import org.kartotek.records.model.RecordId;
import org.kartotek.store.DocumentFiles;

/** Receives a file outside any transaction. The right is checked before the first byte, and again when it is stored. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class UploadService {
    @Inject
    private DocumentService documents;

    @Inject
    private DocumentFiles documentFiles;

    public DocumentView upload(Caller caller, RecordId recordId, @Nullable String submittedName, InputStream content)
            throws IOException {
        documents.checkMayAdd(caller, recordId);
        String name = cleanFileName(submittedName);
        try (DocumentFiles.Staged bytes = documentFiles.stage(content)) {
            return documents.add(caller, recordId, name, bytes);
        }
    }

    public DocumentView uploadVersion(
            Caller caller,
            DocumentId documentId,
            @Nullable String submittedName,
            InputStream content,
            Precondition precondition)
            throws IOException {
        documents.checkMayReplace(caller, documentId);
        String name = cleanFileName(submittedName);
        try (DocumentFiles.Staged bytes = documentFiles.stage(content)) {
            return documents.replace(caller, documentId, name, bytes, precondition);
        }
    }

    /** The name is only ever a label. Some clients send a whole Windows path, and control characters can disguise a type. */
    public static String cleanFileName(@Nullable String submitted) {
        String name = Objects.toString(submitted, "")
                .replaceFirst("^[A-Za-z]:\\\\(.*\\\\)?", "")
                .replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]", " ");
        return Input.required("file", name, Limits.NAME);
    }
}
