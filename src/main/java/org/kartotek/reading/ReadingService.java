package org.kartotek.reading;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.documents.DocumentId;
import org.kartotek.documents.DocumentService;
import org.kartotek.documents.DocumentView;
import org.kartotek.documents.VersionNumber;
import org.kartotek.mail.MailPreview;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.records.filetext.FileStored;
import org.kartotek.store.InstallationSettings;

/** Gives an attachment for reading in a page. Whoever sends it on must log that as a download of the original. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class ReadingService {

    private static final int TEXT_BYTES = 1 << 20;

    @Inject
    private DocumentService documents;

    @Inject
    private OrganisationService organisation;

    @Inject
    private MailPreview mails;

    @Inject
    private ConversionJob conversions;

    /** Refuses as {@code not_viewable}, with the cause, if there is no such form of the file. */
    public ReadingCopy find(Caller caller, DocumentId id, @Nullable VersionNumber version) throws IOException {
        DocumentService.Download original = documents.locate(caller, id, version);
        FileFormat format = FileFormat.of(original.document().name(), original.file());
        return switch (format) {
            case AS_IT_IS -> new ReadingCopy.File(original, original);
            case OFFICE, SCAN -> converted(original, format);
            case MAIL ->
                new ReadingCopy.Text(
                        original,
                        true,
                        mails.html(original.file()).orElseThrow(() -> Refusal.conflict("not_viewable.mail")));
            case HTML -> new ReadingCopy.Text(original, true, MailPreview.withoutOutsideContent(text(original)));
            case TEXT -> new ReadingCopy.Text(original, false, text(original));
            case OTHER -> throw Refusal.conflict("not_viewable.format");
        };
    }

    /** Tells an administrator whether this node converts office files. */
    public Optional<LibreOffice> converter(Caller caller) {
        organisation.requireRole(caller, Role.ADMINISTRATOR);
        return LibreOffice.find();
    }

    private ReadingCopy converted(DocumentService.Download original, FileFormat format) throws IOException {
        DocumentView document = original.document();
        ConvertedFile copy = new ConvertedFile(document.id(), document.sha256());
        if (Files.exists(copy.pdf())) {
            DocumentView shown = document.asFile(document.name() + ".pdf", Files.size(copy.pdf()));
            return new ReadingCopy.File(original, new DocumentService.Download(shown, copy.pdf()));
        }
        Optional<String> failure = copy.failure();
        if (failure.isPresent()) {
            throw Refusal.conflict("not_viewable." + failure.get(), Limits.CONVERSION_SECONDS);
        }
        if (document.size() > Limits.CONVERSION_BYTES) {
            throw Refusal.conflict("not_viewable.size", Limits.CONVERSION_BYTES / Limits.MEBIBYTE);
        }
        if (format == FileFormat.OFFICE && LibreOffice.find().isEmpty()) {
            throw Refusal.conflict("not_viewable.notInstalled");
        }
        if (InstallationSettings.isDiskFull()) {
            throw Refusal.diskFull();
        }
        conversions.convertNext(new FileStored(document.id(), document.name(), document.sha256()));
        return new ReadingCopy.Waiting();
    }

    /** A byte-order mark decides the encoding. Without one it is UTF-8 if it can be, and else Windows-1252. */
    private static String text(DocumentService.Download original) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(original.file())) {
            bytes = in.readNBytes(TEXT_BYTES);
        }
        boolean isCut = original.document().size() > bytes.length;
        String mark = HexFormat.of().formatHex(bytes, 0, Math.min(2, bytes.length));
        boolean isWide = mark.equals("fffe") || mark.equals("feff");
        String text = new String(bytes, isWide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        int firstFault = text.indexOf('\uFFFD');
        if (!isWide && !mark.equals("efbb") && firstFault >= 0 && !(isCut && firstFault == text.length() - 1)) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        return text.replace("\uFEFF", "") + (isCut ? "\n\n" + Messages.text("reader.cut") : "");
    }
}
