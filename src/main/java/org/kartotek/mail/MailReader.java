package org.kartotek.mail;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.logging.Logger;
import org.apache.commons.io.FileUtils;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.mail.parsing.MailFault;
import org.kartotek.mail.parsing.ParsedMail;
import org.kartotek.records.model.NewDocument;
import org.kartotek.store.DocumentFiles;
import org.kartotek.store.InstallationSettings;
import org.kartotek.workers.WorkerFailure;
import org.kartotek.workers.WorkerProcess;

/** Has a worker parse a mail, so that no mail can take the server's memory or hold one of its threads for long. */
@ApplicationScoped
public class MailReader {
    /** A mail that is past a limit, or is no mail. */
    public static final class UnreadMail extends Exception {
        private final MailFault fault;

        UnreadMail(MailFault fault) {
            super(fault.name());
            this.fault = fault;
        }

        public MailFault fault() {
            return fault;
        }
    }

    private static final Logger LOG = Logger.getLogger(MailReader.class.getName());
    private static final int WORKERS = 2;
    private static final int LONGEST_EXTENSION = 12;

    @Inject
    private DocumentFiles documentFiles;

    private final Semaphore turns = new Semaphore(WORKERS, true);
    /** The one that was used last comes first, so the second process starts only when two mails come at once. */
    private final Deque<WorkerProcess> idle = new ConcurrentLinkedDeque<>();

    /** The original is closed if this fails, and otherwise with the result. With no name, it is named after its subject. */
    public ReceivedMail read(DocumentFiles.Staged original, Optional<String> name) throws IOException, UnreadMail {
        List<NewDocument> attachments = new ArrayList<>();
        Path folder = Files.createTempDirectory(original.file().getParent(), "mail");
        try {
            ParsedMail parsed = parse(new ParsedMail.Request(original.file().toString(), folder.toString()));
            for (ParsedMail.File file : parsed.files()) {
                String stem = file.name().isBlank() ? Messages.text("email.part", attachments.size() + 1) : file.name();
                try (InputStream content = Files.newInputStream(
                        folder.resolve(Path.of(file.stored()).getFileName()))) {
                    attachments.add(new NewDocument(fileName(stem + file.extension()), documentFiles.stage(content)));
                }
            }
            String subject = parsed.envelope()
                    .subject()
                    .replaceAll("[\\\\/:*?\"<>|\\s]+", " ")
                    .strip();
            String ofOriginal = name.orElseGet(
                    () -> fileName((subject.isEmpty() ? Messages.text("email.noSubject") : subject) + ".eml"));
            return new ReceivedMail(parsed, new NewDocument(ofOriginal, original), attachments);
        } catch (IOException | UnreadMail | RuntimeException failure) {
            original.close();
            for (NewDocument attachment : attachments) {
                attachment.bytes().close();
            }
            throw failure;
        } finally {
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    @PreDestroy
    void stop() {
        idle.forEach(WorkerProcess::close);
    }

    private ParsedMail parse(ParsedMail.Request request) throws IOException, UnreadMail {
        turns.acquireUninterruptibly();
        WorkerProcess worker = Objects.requireNonNullElseGet(
                idle.pollFirst(),
                () -> new WorkerProcess(
                        "org.kartotek.mail.parsing.MailParser",
                        Limits.EMAIL_HEAP_MEBIBYTES,
                        Duration.ofSeconds(Limits.EMAIL_SECONDS)));
        try {
            ParsedMail.Answer answer = worker.ask(request, ParsedMail.Answer.class);
            ParsedMail mail = answer.mail();
            if (mail == null) {
                throw new UnreadMail(Objects.requireNonNull(answer.fault()));
            }
            return mail;
        } catch (WorkerFailure failure) {
            if (InstallationSettings.isDiskFull()) {
                throw Refusal.diskFull();
            }
            LOG.warning("An e-mail could not be read: " + failure.getMessage());
            throw new UnreadMail(
                    switch (failure.kind()) {
                        case TIME -> MailFault.TIME;
                        case MEMORY -> MailFault.MEMORY;
                        case OTHER -> MailFault.NOT_MAIL;
                    });
        } finally {
            idle.addFirst(worker);
            turns.release();
        }
    }

    /** A name that is too long keeps its extension. */
    private static String fileName(String given) {
        String name = ReceivedMail.clean(given)
                .replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]", " ")
                .strip();
        if (name.length() > Limits.NAME) {
            int dot = name.lastIndexOf('.');
            String extension = dot >= name.length() - LONGEST_EXTENSION ? name.substring(dot) : "";
            name = Input.shortened(name, (Limits.NAME - LONGEST_EXTENSION) / 2 - 1) + extension;
        }
        String label = name.replaceFirst("^[A-Za-z]:\\\\(.*\\\\)?", "");
        return label.isBlank() ? Messages.text("email.part", "").strip() : label;
    }
}
