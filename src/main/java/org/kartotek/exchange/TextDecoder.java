package org.kartotek.exchange;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Input;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;

/** Turns a file's bytes into text. */
final class TextDecoder {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Map<String, String> SIGNATURES =
            Map.of("504b0304", "zip", "d0cf11e0", "excel", "25504446", "pdf", "1f8b", "gzip");

    private TextDecoder() {}

    /** A byte-order mark decides, then the named encoding, then whether the bytes are valid UTF-8. */
    static String decode(byte[] bytes, @Nullable String encoding, List<Remark> warnings) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        SIGNATURES.forEach((signature, kind) -> {
            if (start.startsWith(signature)) {
                throw Refusal.invalid("file", "unreadable_file." + kind);
            }
        });
        Charset named = encoding == null ? null : charset(encoding);
        Charset known = start.startsWith("efbbbf")
                ? StandardCharsets.UTF_8
                : start.equals("fffe0000") || start.equals("0000feff")
                        ? Charset.forName("UTF-32")
                        : start.startsWith("fffe") || start.startsWith("feff")
                                ? StandardCharsets.UTF_16
                                : named != null
                                        ? named
                                        : start.matches("(?!00)..00(?!00)..00")
                                                ? StandardCharsets.UTF_16LE
                                                : start.matches("00(?!00)..00(?!00)..")
                                                        ? StandardCharsets.UTF_16BE
                                                        : null;
        String text;
        try {
            text = (known == null ? StandardCharsets.UTF_8 : known)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            if (known != null) {
                throw Refusal.invalid("encoding", "unreadable_file.encoding", known.name());
            }
            warnings.add(new Remark(null, Messages.text("import.warning.encoding")));
            text = new String(bytes, WINDOWS);
        }
        if (text.indexOf(0) >= 0) {
            throw Refusal.invalid("file", "unreadable_file.binary");
        }
        return text.replaceFirst("^\\uFEFF+", "").replaceFirst("\\x1A\\s*$", "");
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("encoding", "invalid_value.encoding", Input.quoted(name));
        }
    }
}
