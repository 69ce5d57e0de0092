package kerf.format;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Recognises the Unicode encodings. */
final class Encodings {
    private static final int SAMPLE = 4096;

    private Encodings() {}

    /** The encoding that a byte-order mark declares, or that the pattern of zero bytes shows. */
    static @Nullable Charset marked(byte[] bytes) {
        if (Bytes.startsWith(bytes, "\357\273\277")) {
            return StandardCharsets.UTF_8;
        } else if (Bytes.startsWith(bytes, "\377\376\0\0")) {
            return Charset.forName("UTF-32LE");
        } else if (Bytes.startsWith(bytes, "\0\0\376\377")) {
            return Charset.forName("UTF-32BE");
        } else if (Bytes.startsWith(bytes, "\377\376")) {
            return StandardCharsets.UTF_16LE;
        } else if (Bytes.startsWith(bytes, "\376\377")) {
            return StandardCharsets.UTF_16BE;
        }
        return unmarkedUtf16(bytes);
    }

    static boolean isUtf8(byte[] bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    // Digits, spaces and line ends have a zero high byte in UTF-16, whatever the language of the rest.
    private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        int little = 0;
        int big = 0;
        int units = 0;
        for (int i = 0; i + 1 < Math.min(bytes.length, SAMPLE); i += 2) {
            little += bytes[i] != 0 && bytes[i + 1] == 0 ? 1 : 0;
            big += bytes[i] == 0 && bytes[i + 1] != 0 ? 1 : 0;
            units += bytes[i] != 0 || bytes[i + 1] != 0 ? 1 : 0;
        }
        int most = Math.max(little, big);
        if (most < 2 || most * 10 < units || Math.min(little, big) * 4 > most) {
            return null;
        }
        return little > big ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
}
