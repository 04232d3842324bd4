package org.kartotek.imports.sheets;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.kartotek.common.input.Input;

/** A workbook's number formats. Only they tell that 45382 is a date, or that 17 is shown as 0017. */
final class CellFormats {
    private static final Pattern BUILT_IN_DATES = Pattern.compile("1[4-7]|22|2[7-9]|3[0-16]|5[0-8]");
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].|General", Pattern.CASE_INSENSITIVE);
    private static final Pattern DIGIT_PLACES = Pattern.compile("0[0 /-]*+");
    private static final Pattern DECIMALS = Pattern.compile("0\\.0{1,15}");
    private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9]{1,40}(\\.[0-9]{0,40})?([Ee][+-]?[0-9]{1,3})?");
    private static final int CODE_LENGTH = 255;
    private static final int MAX_FORMATS = 100_000;
    private static final String DATE = "yyyy-mm-dd";

    /** A spreadsheet keeps no more digits than these. The rest is noise from binary fractions. */
    private static final MathContext PRECISION = new MathContext(15);

    private final Map<String, String> codes = new HashMap<>(Map.of("2", "0.00"));
    private final List<String> byStyle = new ArrayList<>();

    void read(XmlPart styles) throws XMLStreamException {
        while (styles.next() && !styles.name().equals("cellXfs")) {
            if (styles.name().equals("numFmt")) {
                define(styles.attribute("numFmtId"), styles.attribute("formatCode"));
            }
        }
        while (styles.nextWithin("cellXfs")) {
            if (styles.name().equals("xf")) {
                addStyle(styles.attribute("numFmtId"));
            }
        }
    }

    void define(String id, String format) {
        if (codes.size() < MAX_FORMATS) {
            String code = Input.shortened(format, CODE_LENGTH).split(";", -1)[0];
            boolean date = LITERALS.matcher(code).replaceAll("").matches("(?is).*[dy].*");
            codes.put(Input.shortened(id, CODE_LENGTH), date ? DATE : code.replaceAll("[\\\\\"]", ""));
        }
    }

    /** Styles are numbered in the order in which they are added. */
    void addStyle(String formatId) {
        if (byStyle.size() < MAX_FORMATS) {
            byStyle.add(codes.getOrDefault(
                    formatId, BUILT_IN_DATES.matcher(formatId).matches() ? DATE : ""));
        }
    }

    /** A number as the user sees it, but a date always with the year first. */
    String show(String value, int style, Sheet.Origin origin) {
        return format(value, style >= 0 && style < byStyle.size() ? byStyle.get(style) : "", origin);
    }

    /** For a file that holds each number's shown text. With its digits as zeros, that text serves as the format. */
    static String showLike(String value, String shown) {
        String code = Input.shortened(shown, CODE_LENGTH).replaceAll("[0-9]", "0");
        if (code.matches("0+[.,]0+")) {
            code = isGrouped(value, shown) ? "" : code.replaceFirst("0+[.,]", "0.");
        }
        return format(value, code, Sheet.Origin.WORKBOOK);
    }

    /** Whether the mark in 1.250 stands between thousands. */
    private static boolean isGrouped(String value, String shown) {
        return shown.replaceAll("[.,]", "").length()
                == value.replaceFirst("\\..*", "").length();
    }

    private static String format(String value, String code, Sheet.Origin origin) {
        if (!NUMBER.matcher(value).matches()) {
            return value;
        }
        BigDecimal exact = new BigDecimal(value);
        BigDecimal number = (exact.scale() > 0 ? exact.round(PRECISION) : exact).stripTrailingZeros();

        if (code.equals(DATE)) {
            return DateColumn.ofSerial(number.doubleValue(), origin)
                    .map(LocalDate::toString)
                    .orElse(value);
        }
        if (DECIMALS.matcher(code).matches()) {
            return number.setScale(Math.max(number.scale(), code.length() - 2)).toPlainString();
        }
        return DIGIT_PLACES.matcher(code).matches() && number.scale() <= 0 && number.signum() >= 0
                ? padded(number.toPlainString(), code)
                : number.toPlainString();
    }

    private static String padded(String digits, String places) {
        char[] shown = places.toCharArray();
        int left = digits.length();
        for (int at = shown.length - 1; at >= 0 && left > 0; at--) {
            if (shown[at] == '0') {
                shown[at] = digits.charAt(--left);
            }
        }
        return digits.substring(0, left) + new String(shown);
    }
}
