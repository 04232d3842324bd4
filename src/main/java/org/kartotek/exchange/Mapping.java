package org.kartotek.exchange;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kartotek.common.Folding;
import org.kartotek.common.Input;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;

/** Which column fills which field. */
public final class Mapping {
    private static final Pattern GUARDS_ACCESS = Pattern.compile("restrict|limitedaccess|confidential");

    private final Sheet sheet;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<String, String> defaults = new HashMap<>();

    Mapping(Sheet sheet, ImportOptions options) {
        this.sheet = sheet;
        List<String> fields = options.kind().fields();
        Stream.concat(options.columns().keySet().stream(), options.defaults().keySet().stream())
                .filter(field -> !fields.contains(field))
                .findFirst()
                .ifPresent(field -> {
                    throw Refusal.invalid("file", "unknown_field", Input.quoted(field), String.join(", ", fields));
                });
        options.defaults().forEach((field, value) -> defaults.put(field, value.strip()));
        for (String field : fields) {
            String column =
                    options.columns().containsKey(field) ? options.columns().get(field) : suggest(sheet, field);
            if (!column.isEmpty()) {
                columns.put(field, position(column));
            }
        }
        String required = options.kind().requiredField();
        if (!fills(required)) {
            throw Refusal.invalid("file", "missing_column.field", required, headings());
        }
    }

    /** The column that is headed with the field's name, or an empty string. */
    public static String suggest(Sheet sheet, String field) {
        return sheet.header().stream()
                .filter(heading -> plain(heading).equals(plain(field)))
                .findFirst()
                .orElse("");
    }

    boolean fills(String field) {
        return columns.containsKey(field) || !fallback(field).isEmpty();
    }

    String cell(Sheet.Line line, String field) {
        Integer column = columns.get(field);
        return column == null ? "" : line.cells().get(column);
    }

    String fallback(String field) {
        return defaults.getOrDefault(field, "");
    }

    /** A restriction that is left behind would widen access, so it is pointed out. */
    List<Remark> warnings() {
        return IntStream.range(0, sheet.header().size())
                .filter(column -> !columns.containsValue(column))
                .mapToObj(sheet.header()::get)
                .filter(heading -> GUARDS_ACCESS.matcher(plain(heading)).find())
                .map(heading -> new Remark(null, Messages.text("import.warning.unmapped", Input.quoted(heading))))
                .toList();
    }

    private int position(String column) {
        int[] found = IntStream.range(0, sheet.header().size())
                .filter(index -> Folding.name(sheet.header().get(index)).equals(Folding.name(column)))
                .toArray();
        if (found.length != 1) {
            throw Refusal.invalid(
                    "file",
                    found.length == 0 ? "missing_column" : "missing_column.repeated",
                    Input.quoted(column),
                    headings());
        }
        return found[0];
    }

    private String headings() {
        return sheet.header().stream().limit(60).map(Input::quoted).collect(Collectors.joining(", "));
    }

    private static String plain(String heading) {
        return Folding.name(heading).replaceAll("[ _-]", "");
    }
}
