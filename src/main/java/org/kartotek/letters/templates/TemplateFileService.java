package org.kartotek.letters.templates;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.documents.UploadService;
import org.kartotek.letters.rendering.LetterPdf;
import org.kartotek.letters.rendering.WordTemplates;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.store.DocumentFiles;

/** Checks a Word template or a logo outside any transaction, before a write stores it. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class TemplateFileService {

    @Inject
    private OrganisationService organisation;

    @Inject
    private DocumentFiles documentFiles;

    @Inject
    private WordTemplates wordTemplates;

    /** The caller must close the result. */
    public TemplateService.CheckedFile check(
            Caller caller, TemplateKind kind, @Nullable String submittedName, InputStream content) throws IOException {
        organisation.requireRole(caller, Role.ADMINISTRATOR);
        String name = UploadService.cleanFileName(submittedName);
        DocumentFiles.Staged bytes = switch (kind) {
            case WORD -> wordFile(name, content);
            case LETTERHEAD -> logo(name, content);
            case TEXT -> throw Refusal.invalid("file", "unreadable_file.noFile");
        };
        return new TemplateService.CheckedFile(kind, name, bytes);
    }

    private DocumentFiles.Staged wordFile(String name, InputStream content) throws IOException {
        DocumentFiles.Staged bytes = documentFiles.stage(content, Limits.TEMPLATE_BYTES);
        try {
            TemplateFields.requireKnown(
                    "file",
                    wordTemplates
                            .fields(bytes.file())
                            .orElseThrow(
                                    () -> Refusal.invalid("file", "unreadable_file.template", Input.quoted(name))));
            return bytes;
        } catch (RuntimeException refused) {
            bytes.close();
            throw refused;
        }
    }

    private DocumentFiles.Staged logo(String name, InputStream content) throws IOException {
        byte[] logo = LetterPdf.asLogo(Limits.read(content, Limits.TEMPLATE_BYTES))
                .orElseThrow(() -> Refusal.invalid("file", "unreadable_file.logo", Input.quoted(name)));
        return documentFiles.stage(new ByteArrayInputStream(logo));
    }
}
