package org.kartotek.api.openapi;

import jakarta.json.bind.annotation.JsonbProperty;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.access.Reason;
import org.kartotek.api.route.ExportFormat;
import org.kartotek.common.Limits;
import org.kartotek.common.paging.Paging;
import org.kartotek.imports.sheets.DateColumn;
import org.kartotek.records.model.RecordType;
import org.kartotek.records.model.Status;
import org.kartotek.search.words.Match;
import org.kartotek.sending.Via;

/** The type and meaning of each query parameter, which is the same on every route. One that is not here is a string. */
@Schema
record QueryParameterTypes(
        @Schema(minimum = "1", maximum = "" + Limits.PAGE_ROWS, defaultValue = "" + Paging.DEFAULT_LIMIT)
        int limit,

        @Schema(description = "The next of the page before") String cursor,

        @Schema(description = "Every row as a file. pdf is for record, party and campaign reports")
        ExportFormat format,

        @Schema(description = "Change nothing, and answer 200 with a list of the rights that would change")
        boolean preview,
        // Records and cases
        @Schema(description = "Words that must all occur, \"a phrase\" or a pre*")
        String q,

        @Schema(
                description = "broad also finds inflections, parts of words and other spellings. With either value,"
                        + " conversations are searched, and q may have OR and -word. Without one, words are exact")
        Match match,

        RecordType type,

        @Schema(description = "A case id") @JsonbProperty("case")
        String caseId,

        @Schema(description = "A record id") String record,
        @Schema(description = "A whole case number") String number,
        @Schema(description = "A unit key") String unit,
        Level level,
        Party responsible,
        Status status,
        LocalDate dateFrom,
        LocalDate dateTo,
        LocalDate deadlineFrom,
        LocalDate deadlineTo,

        @Schema(description = "The caller is responsible by name")
        boolean mine,

        boolean sharedWithMe,

        @Schema(description = "A contact's key. An identifier or an e-mail address will do too")
        String contact,

        @Schema(pattern = "^-?(number|title|date|deadline|status|level|relevance)$", defaultValue = "-number")
        String sort,

        boolean withdrawn,
        boolean unread,

        @Schema(
                description = "Needed when the user leaves a unit in which they hold records",
                enumeration = {"follow", "stay"})
        String records,
        // Attachments
        int version,

        @Schema(description = "Show a PDF or plain image in the browser")
        boolean inline,

        boolean takeOver,
        // Letters
        @Schema(description = "The earlier version, by default the one before")
        int with,

        @Schema(description = "The form for the post, by default, or the one for e-mail")
        Via via,

        @Schema(description = "The id of an attachment that went with it")
        String document,
        // Review
        @Schema(description = "A past moment (auditors and heads)")
        Instant at,

        Instant from,
        Instant to,

        @Schema(description = "Only the rows of a period that have views or downloads")
        boolean opened,

        @Schema(
                description = "Exactly this right",
                enumeration = {"read", "write_documents", "full_write"})
        String right,

        Reason reason,

        @Schema(description = "The key of the unit that is opened on the readers' side")
        String readersIn,

        @Schema(description = "The key of the unit that is opened on the holders' side")
        String holdersIn,

        @Schema(description = "Also the members of the units below")
        boolean readersBelow,

        @Schema(description = "Also the records of the units below")
        boolean holdersBelow,

        @Schema(description = "A unit key. Only its members, and those of the units below it")
        String membersOf,

        @Schema(description = "Needed unless the caller reaches only one")
        String authority,

        @Schema(defaultValue = "90") int unusedDays,
        @Schema(defaultValue = "10") int manyReaders,

        @Schema(description = "How many days back misuse is looked for", maximum = "180", defaultValue = "30")
        int misuseDays,

        @Schema(description = "The fewest restricted records in a day that can be unusual", defaultValue = "20")
        int manyOpened,

        @Schema(description = "How many times a user's usual number is unusual", defaultValue = "5")
        int timesUsual,

        @Schema(description = "The fewest files in a day that are a mass download", defaultValue = "50")
        int manyDownloads,

        @Schema(
                description = "The most days between a mass download and leaving or moving",
                maximum = "180",
                defaultValue = "30")
        int moveDays,

        @Schema(description = "A username") String actor,
        @Schema(maximum = "1000", defaultValue = "25") int size,

        @Schema(description = "Give one to draw the same sample again or to page through it")
        int seed,

        @Schema(description = "An earlier head hash that must still be in the chain")
        String hash,
        // Imports
        @Schema(
                description = "map.FIELD=COLUMN names a field's column, default.FIELD=VALUE fills its blank cells, and"
                        + " value.FIELD.CELL=VALUE reads a cell's text as that value")
        Map<String, String> fieldOptions,

        @Schema(
                description = "The file has no header, and columns go by letter, as map.title=(C)",
                enumeration = "none")
        String header,

        boolean createUnits,
        boolean dryRun,
        @Schema(enumeration = "skip") String onProblem,
        DateColumn.Order dateOrder,

        @Schema(description = "The name of a workbook's sheet")
        String sheet,

        @Schema(description = "The name of the table in a ZIP")
        String journal) {}
