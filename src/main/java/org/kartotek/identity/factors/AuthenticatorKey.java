package org.kartotek.identity.factors;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import io.nayuki.qrcodegen.QrCode;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.codec.binary.Base32;
import org.kartotek.store.SecretCipher;

/**
 * The key that an authenticator app shares with the portal. Its codes follow RFC 6238: six digits for each 30 seconds.
 *
 * @param text the key in Base32, as apps take it
 */
public record AuthenticatorKey(String text) {
    private static final TimeBasedOneTimePasswordGenerator CODES = new TimeBasedOneTimePasswordGenerator();
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int KEY_BYTES = 20;
    private static final int QR_MARGIN = 4;

    public static AuthenticatorKey random() {
        byte[] key = new byte[KEY_BYTES];
        RANDOM.nextBytes(key);
        return new AuthenticatorKey(new Base32().encodeToString(key));
    }

    /** Is empty if the installation's secret key is missing or another. */
    public static Optional<AuthenticatorKey> decrypt(String stored, String username) {
        return SecretCipher.decrypt(stored, use(username)).map(AuthenticatorKey::new);
    }

    public String encrypt(String username) {
        return SecretCipher.encrypt(text, use(username));
    }

    /** Returns the time step of the code. The steps before and after the present one count too, since clocks differ. */
    public OptionalLong findStep(String code, Instant now) {
        byte[] typed = code.replaceAll("\\s", "").getBytes(StandardCharsets.UTF_8);
        long present = now.getEpochSecond() / CODES.getTimeStep().toSeconds();
        return LongStream.of(present + 1, present, present - 1)
                .filter(step -> MessageDigest.isEqual(typed, codeAt(step).getBytes(StandardCharsets.UTF_8)))
                .findFirst();
    }

    /** The address that an app reads from the QR code. */
    public String uri(String username) {
        return "otpauth://totp/Kartotek:" + URLEncoder.encode(username, StandardCharsets.UTF_8) + "?secret=" + text
                + "&issuer=Kartotek";
    }

    /** The QR code as SVG, black on white in either theme. */
    public String qrCode(String username) {
        QrCode code = QrCode.encodeText(uri(username), QrCode.Ecc.MEDIUM);
        int side = code.size + 2 * QR_MARGIN;
        StringBuilder squares = new StringBuilder();
        for (int y = 0; y < code.size; y++) {
            for (int x = 0; x < code.size; x++) {
                if (code.getModule(x, y)) {
                    squares.append("M" + (x + QR_MARGIN) + " " + (y + QR_MARGIN) + "h1v1h-1z");
                }
            }
        }
        return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 " + side + " " + side
                + "' shape-rendering='crispEdges'>" + "<rect width='100%' height='100%' fill='white'/><path d='"
                + squares + "'/></svg>";
    }

    private String codeAt(long step) {
        try {
            return CODES.generateOneTimePasswordString(
                    new SecretKeySpec(new Base32().decode(text), CODES.getAlgorithm()),
                    Instant.EPOCH.plus(CODES.getTimeStep().multipliedBy(step)),
                    Locale.ROOT);
        } catch (InvalidKeyException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A key that is copied to another user's row does not open there. */
    private static String use(String username) {
        return "authenticator " + username;
    }
}
