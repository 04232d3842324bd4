package org.kartotek.imports.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.kartotek.access.Keyed;

/** What a file is, going by its first bytes and never by its name. */
public enum FileKind implements Keyed {
    ZIP("504b0304|504b0506"),
    EXCEL("d0cf11e0"),
    PDF("255044462d"),
    PACKED("1f8b|526172211a07|377abcaf271c|fd377a585a00|28b52ffd"),
    IMAGE("89504e47|ffd8ff|474946383[79]61|49492a00|4d4d002a"),
    RTF("7b5c727466"),
    TEXT("");

    private static final int SIGNATURE_BYTES = 8;

    private final Pattern signature;

    FileKind(String signature) {
        this.signature = Pattern.compile(signature);
    }

    public static FileKind of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String start = HexFormat.of().formatHex(in.readNBytes(SIGNATURE_BYTES));
            return Arrays.stream(values())
                    .filter(kind -> kind.signature.matcher(start).lookingAt())
                    .findFirst()
                    .orElseThrow();
        }
    }
}
