package org.kartotek.benchmark.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.flywaydb.core.Flyway;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.records.model.RecordEvent;
import org.kartotek.records.model.RecordType;
import org.kartotek.records.model.Status;
import org.kartotek.store.ConnectionFactory;
import org.kartotek.store.PartyColumn;

/** Writes a sample straight into a data folder, since a year of requests would take hours. */
public final class DataSet {
    /** The rows are those of this version of the schema. The server migrates them from there. */
    private static final String SCHEMA = "3";

    private final Sample sample;
    private final BulkImport bulkImport;
    private final GeneratedLog year;
    private final AttachmentRows attachments;
    private final SplittableRandom delays = new SplittableRandom(5);
    private int cases;
    private int shares;

    private DataSet(Sample sample, BulkImport bulkImport) {
        this.sample = sample;
        this.bulkImport = bulkImport;
        this.year = new GeneratedLog(bulkImport, sample.records());
        this.attachments = new AttachmentRows(bulkImport, year);
    }

    /** The data folder is a system property, so a process can write only one. */
    public static void writeInOwnProcess(Path java, Sample sample, Path folder)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(java.toString(), "-Xmx3g", "-XX:+UseParallelGC"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), DataSet.class.getName()));
        command.addAll(List.of(Integer.toString(sample.size()), Integer.toString(sample.records()), folder.toString()));
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IllegalStateException("The data could not be generated.");
        }
    }

    /** Takes the sample's size and records, and the folder. */
    public static void main(String[] arguments) throws IOException, SQLException {
        Sample sample = new Sample(Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1]));
        Path folder = Path.of(arguments[2]);
        System.setProperty("kartotek.data", Files.createDirectories(folder).toString());
        Flyway.configure()
                .dataSource(new ConnectionFactory())
                .placeholders(Map.of("longText", "CLOB"))
                .target(SCHEMA)
                .load()
                .migrate();
        DataSet data = new DataSet(sample, new BulkImport(folder));
        data.generateYear();
        try (Connection derby = new ConnectionFactory().getConnection()) {
            data.bulkImport.loadInto(derby);
            data.year.saveHead(derby);
        }
        ConnectionFactory.shutDown();
    }

    private void generateYear() {
        year.advanceTo(0);
        new StaffRows(bulkImport, year).write();
        sample.items().forEach(item -> {
            year.advanceTo(item.id());
            while (cases < Math.max(3, (item.id() + 9) / 10)) {
                open(Sample.onCase(++cases));
            }
            create(item);
        });
        year.advanceTo(sample.records() + 1);
        Map.of("record", sample.records(), "case", cases, "grant", shares, "inbox", shares)
                .forEach((name, last) -> bulkImport.add("counter", name, last));
        bulkImport.add("counter", "attachment", attachments.count());
    }

    private void open(Sample.Case opened) {
        Party owner = Staff.user(opened.owner());
        long began = year.log(
                owner.key(),
                Action.CASE_CREATED,
                null,
                opened.id(),
                null,
                "title",
                null,
                opened.title(),
                "responsible",
                null,
                owner);
        bulkImport.add(
                "case_file",
                opened.id(),
                Staff.AUTHORITY,
                "c-" + opened.id(),
                opened.title(),
                Status.OPEN,
                year.today(),
                Staff.unitOf(opened.owner()).key(),
                owner,
                "",
                PartyColumn.write(opened.restriction().parties()),
                began,
                began,
                1,
                null);
    }

    private void create(Sample.Item item) {
        Party owner = Staff.user(item.owner());
        String unit = Staff.unitOf(item.owner()).key();
        String restriction = PartyColumn.write(item.restriction().parties());
        int onCase = item.onCase().id();
        long began = year.log(
                owner.key(),
                Action.RECORD_CREATED,
                item.id(),
                onCase,
                null,
                "title",
                null,
                item.title(),
                "level",
                null,
                item.raised() ? Level.INVOLVED : item.level(),
                "responsible",
                null,
                owner,
                "unit",
                null,
                unit);
        long createdAt = year.at();
        LocalDate date = year.today();
        LongConsumer store = since -> bulkImport.add(
                "record",
                item.id(),
                Staff.AUTHORITY,
                item.title(),
                RecordType.INTERNAL,
                item.id() % 3 == 0 ? Status.CLOSED : Status.OPEN,
                date,
                item.id() % 100 == 7 ? date.plusYears(1) : null,
                "",
                item.level(),
                owner,
                unit,
                restriction,
                onCase,
                item.inherits(),
                since,
                1,
                createdAt,
                null,
                null,
                false);
        bulkImport.add("record_text", item.id(), false, item.text());
        if (item.raised()) {
            later(item, () -> store.accept(raise(item, began)));
        } else {
            store.accept(began);
        }
        item.shares().forEach(share -> share(item, share));
        if (item.hasAttachment()) {
            attachments.attach(item);
        }
    }

    /** Returns the number of the change. */
    private long raise(Sample.Item item, long began) {
        Party owner = Staff.user(item.owner());
        int onCase = item.onCase().id();
        long raised = year.log(
                owner.key(), Action.RECORD_EDITED, item.id(), onCase, null, "level", Level.INVOLVED, item.level());
        bulkImport.add(
                "record_past",
                item.id(),
                Level.INVOLVED,
                owner,
                Staff.unitOf(item.owner()).key(),
                PartyColumn.write(item.restriction().parties()),
                onCase,
                item.inherits(),
                began,
                raised,
                false);
        return raised;
    }

    private void share(Sample.Item item, Sample.Share share) {
        int id = ++shares;
        String by = Staff.user(item.owner()).key();
        long began = year.log(
                by,
                Action.SHARED,
                item.id(),
                item.onCase().id(),
                share.party(),
                "share",
                null,
                id,
                "channel",
                null,
                share.channel(),
                "right",
                null,
                share.right());
        long at = year.at();
        bulkImport.add("inbox_item", id, share.party(), RecordEvent.Kind.SHARED, item.id(), id, by, at);
        Consumer<Long> store = ended -> bulkImport.add(
                "record_grant",
                id,
                item.id(),
                share.channel().reason(),
                share.party(),
                share.right(),
                by,
                at,
                "",
                began,
                ended,
                null);
        if (share.withdrawn()) {
            later(
                    item,
                    () -> store.accept(year.log(
                            by,
                            Action.SHARE_WITHDRAWN,
                            item.id(),
                            item.onCase().id(),
                            share.party(),
                            "share",
                            null,
                            id,
                            "channel",
                            null,
                            share.channel(),
                            "right",
                            share.right(),
                            Right.NONE)));
        } else {
            store.accept(null);
            if (share.party().isUser() && id % 5 == 0) {
                later(item, () -> year.viewed(share.party().key(), item));
            }
        }
    }

    /** Plans the work for up to about a month after the record was made. */
    private void later(Sample.Item item, Runnable work) {
        year.plan(item.id() / (double) sample.records() + delays.nextDouble(0.001, 0.08), work);
    }
}
