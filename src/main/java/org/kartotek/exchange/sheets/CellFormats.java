package org.kartotek.exchange.sheets;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.kartotek.common.Input;

/** A workbook's number formats, which alone tell that 45382 is a date and that 17 is 0017. */
final class CellFormats {
    private static final Pattern BUILT_IN_DATES = Pattern.compile("1[4-7]|22|2[7-9]|3[0-16]|5[0-8]");
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].|General", Pattern.CASE_INSENSITIVE);
    private static final Pattern DIGIT_PLACES = Pattern.compile("0[0 /-]*+");
    private static final Pattern DECIMALS = Pattern.compile("0\\.0{1,15}");
    private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9]{1,40}(\\.[0-9]{0,40})?([Ee][+-]?[0-9]{1,3})?");
    private static final int CODE_LENGTH = 255;
    private static final int MOST = 100_000;
    private static final String DATE = "yyyy-mm-dd";

    /** A spreadsheet keeps no more digits than these. The rest is noise from binary fractions. */
    private static final MathContext PRECISION = new MathContext(15);

    private final List<String> byStyle = new ArrayList<>();

    void read(XmlPart styles) throws XMLStreamException {
        Map<String, String> codes = new HashMap<>(Map.of("2", "0.00"));
        while (styles.next() && !styles.name().equals("cellXfs")) {
            if (styles.name().equals("numFmt") && codes.size() < MOST) {
                String code = Input.shortened(styles.attribute("formatCode"), CODE_LENGTH)
                        .split(";", -1)[0];
                codes.put(
                        Input.shortened(styles.attribute("numFmtId"), CODE_LENGTH),
                        LITERALS.matcher(code).replaceAll("").matches("(?is).*[dy].*")
                                ? DATE
                                : code.replaceAll("[\\\\\"]", ""));
            }
        }
        while (styles.nextWithin("cellXfs") && byStyle.size() < MOST) {
            if (styles.name().equals("xf")) {
                String id = styles.attribute("numFmtId");
                byStyle.add(codes.getOrDefault(id, BUILT_IN_DATES.matcher(id).matches() ? DATE : ""));
            }
        }
    }

    /** A number as the user sees it, but a date always with the year first. */
    String show(String value, String style, Sheet.Origin origin) {
        if (!NUMBER.matcher(value).matches()) {
            return value;
        }
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        String code = index >= 0 && index < byStyle.size() ? byStyle.get(index) : "";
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
