package org.kartotek.sending;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Precondition;
import org.kartotek.inbox.SmtpServer;
import org.kartotek.letters.Enclosure;
import org.kartotek.letters.Letter;
import org.kartotek.letters.rendering.LetterLayout;
import org.kartotek.letters.rendering.LetterPdf;
import org.kartotek.mail.OriginalMails;
import org.kartotek.mail.parsing.ParsedMail;
import org.kartotek.records.model.RecordId;
import org.kartotek.store.DocumentFiles;

/** Shows a record as a letter, and sends it. The files are made outside any transaction, so that no other save waits for them. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class SendingService {

    /** {@code unprintable} holds words that it cannot print right. */
    @SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
    public record Pdf(String name, byte[] bytes, List<String> unprintable) {}

    @Inject
    private DispatchSteps steps;

    @Inject
    private PrintFiles printFiles;

    @Inject
    private OriginalMails originals;

    @Inject
    private DocumentFiles documentFiles;

    /** For the post it has a letter for each addressee. With {@code isShown} it is logged as a view of the record. */
    public Pdf letter(Caller caller, RecordId id, @Nullable String via, boolean isShown) {
        DispatchSteps.LetterWithLogo found = steps.letter(caller, id, isShown);
        Letter letter = found.letter();
        boolean forEmail = via != null && Input.choice("via", via, Via.class) == Via.EMAIL;
        List<LetterLayout> layouts = forEmail ? List.of(letter.forEmail()) : letter.forPost();
        return new Pdf(
                letter.fileName(".pdf"),
                LetterPdf.write(layouts, found.logo(), letter.locale()),
                Letter.unprintable(layouts));
    }

    /** Refuses what {@link #send} would refuse, apart from what only needs confirming. */
    public DispatchPlan plan(Caller caller, RecordId id, NewDispatch given) throws IOException {
        DispatchSteps.Prepared prepared = steps.prepare(caller, id, given, Precondition.ANYTHING);
        Outgoing outgoing = prepared.outgoing();
        requireMailServer(outgoing);
        Letter letter = outgoing.letter();
        boolean isPost = outgoing.via() == Via.POST;
        List<LetterLayout> layouts = outgoing.layouts();
        List<String> outsideWindow = IntStream.range(0, layouts.size())
                .filter(at -> isPost && !LetterPdf.fits(layouts.get(at)))
                .mapToObj(at -> letter.addressees().get(at).name())
                .toList();
        return new DispatchPlan(
                outgoing.via(),
                letter.title(),
                letter.addressees(),
                letter.hasText(),
                !layouts.isEmpty(),
                sentFiles(
                        outgoing,
                        isPost
                                ? printFiles
                                        .printable(caller, outgoing.enclosures())
                                        .keySet()
                                : outgoing.enclosures()),
                letter.enclosures().stream()
                        .filter(file -> !outgoing.enclosures().contains(file))
                        .map(Enclosure::name)
                        .toList(),
                outgoing.restricted(),
                outgoing.approval(),
                Letter.unprintable(layouts),
                outsideWindow,
                prepared.sentBefore(),
                outgoing.version());
    }

    /** The precondition is checked against {@link DispatchPlan#version}. */
    public DispatchView send(Caller caller, RecordId id, NewDispatch given, Precondition precondition)
            throws IOException {
        DispatchSteps.Prepared prepared = steps.prepare(caller, id, given, precondition);
        Outgoing outgoing = prepared.outgoing();
        if (outgoing.restricted() && !given.confirmRestricted().orElse(false)) {
            throw Refusal.conflict("restricted_record").atField("confirmRestricted");
        }
        requireMailServer(outgoing);
        List<String> unprintable = Letter.unprintable(outgoing.layouts());
        if (!unprintable.isEmpty() && !given.confirmUnprintable().orElse(false)) {
            throw Refusal.conflict("unprintable_text", Input.quoted(String.join(" ", unprintable)))
                    .atField("confirmUnprintable");
        }
        DispatchSteps.Rendered rendered = outgoing.via() == Via.POST ? print(caller, prepared) : mail(prepared);
        try (DocumentFiles.Staged bytes = rendered.bytes()) {
            if (outgoing.via() == Via.EMAIL) {
                DispatchCheck.checkSize(bytes.size(), outgoing.enclosures());
            }
            return steps.store(caller, id, given, rendered);
        }
    }

    private DispatchSteps.Rendered print(Caller caller, DispatchSteps.Prepared prepared) throws IOException {
        Outgoing outgoing = prepared.outgoing();
        Map<Enclosure, Path> printable = printFiles.printable(caller, outgoing.enclosures());
        return new DispatchSteps.Rendered(
                outgoing.version(),
                printFiles.stage(outgoing, prepared.logo(), printable.values()),
                sentFiles(outgoing, printable.keySet()),
                "");
    }

    private DispatchSteps.Rendered mail(DispatchSteps.Prepared prepared) throws IOException {
        Outgoing outgoing = prepared.outgoing();
        Letter letter = outgoing.letter();
        byte[] pdf = outgoing.withLetter()
                ? LetterPdf.write(outgoing.layouts(), prepared.logo(), letter.locale())
                : new byte[0];
        Optional<ParsedMail.Envelope> answered = prepared.answered().isPresent()
                ? originals.envelope(prepared.answered().get())
                : Optional.empty();
        String messageId = MailComposer.newMessageId();
        DocumentFiles.Staged bytes = documentFiles.stage(Limits.DOCUMENT_BYTES, out -> {
            BufferedOutputStream buffered = new BufferedOutputStream(out);
            MailComposer.write(letter, pdf, prepared.files(), messageId, answered, buffered);
            buffered.flush();
        });
        return new DispatchSteps.Rendered(
                outgoing.version(), bytes, sentFiles(outgoing, outgoing.enclosures()), messageId);
    }

    private static List<SentFile> sentFiles(Outgoing outgoing, Collection<Enclosure> included) {
        return outgoing.enclosures().stream()
                .map(file -> new SentFile(file, !included.contains(file)))
                .toList();
    }

    private static void requireMailServer(Outgoing outgoing) {
        if (outgoing.via() == Via.EMAIL && !SmtpServer.isConfigured()) {
            throw Refusal.conflict("no_mail_server").atField("via");
        }
    }
}
