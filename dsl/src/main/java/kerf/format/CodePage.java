package kerf.format;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * The legacy code page under which some bytes look most like words.
 *
 * @param charset the best candidate
 * @param isCertain whether it gives nothing but plausible words
 */
record CodePage(Charset charset, boolean isCertain) {
    private static final String[] CANDIDATES = {"windows-1252", "windows-1251", "KOI8-R", "IBM866"};
    private static final String WESTERN = "àáâãäåçèéêëìíîïñòóôõöøùúûüßæœ";
    private static final String COMMON_CYRILLIC = "оеаинтсрвлкмдпуяы";
    private static final String PUNCTUATION = "\u00a0€£°§«»–—‘’“”„…•©®™±×²³½№";
    private static final int MAX_EVIDENCE = 10_000;

    static CodePage guess(byte[] bytes) {
        CodePage best = new CodePage(StandardCharsets.ISO_8859_1, false);
        int bestScore = Integer.MIN_VALUE;
        for (String candidate : CANDIDATES) {
            Charset charset = Charset.forName(candidate);
            char[] table = table(charset);
            int score = 0;
            int seen = 0;
            boolean plausible = true;
            for (int i = 0; i < bytes.length && seen < MAX_EVIDENCE; i++) {
                if (bytes[i] < 0) {
                    int points = points(at(bytes, i - 1, table), at(bytes, i, table), at(bytes, i + 1, table));
                    plausible &= points >= 0;
                    score += points;
                    seen++;
                }
            }
            if (score > bestScore) {
                bestScore = score;
                best = new CodePage(charset, plausible && score > 0);
            }
        }
        return best;
    }

    private static int points(char before, char c, char after) {
        if (PUNCTUATION.indexOf(c) >= 0) {
            boolean insideWord = Character.isLetter(before) && Character.isLetter(after);
            return insideWord && "\u00a0’–—×".indexOf(c) < 0 ? -3 : 1;
        }
        boolean besideLatin = isLatin(before) || isLatin(after);
        if (Character.isUpperCase(c) && Character.isLowerCase(before)) {
            return -3;
        }
        char lower = Character.toLowerCase(c);
        if (isCyrillic(c)) {
            if (besideLatin) {
                return -3;
            }
            boolean inWord = isCyrillic(before) || isCyrillic(after);
            return !inWord ? 0 : COMMON_CYRILLIC.indexOf(lower) >= 0 ? 3 : 1;
        }
        if (WESTERN.indexOf(lower) < 0 || (before > 127 && after > 127)) {
            return -3;
        }
        return besideLatin ? 3 : 0;
    }

    private static boolean isLatin(char c) {
        return c < 128 && Character.isLetter(c);
    }

    private static boolean isCyrillic(char c) {
        return (c >= 'А' && c <= 'я') || "ёЁіїєґІЇЄҐ".indexOf(c) >= 0;
    }

    private static char at(byte[] bytes, int i, char[] table) {
        return i < 0 || i >= bytes.length ? ' ' : table[bytes[i] & 0xff];
    }

    private static char[] table(Charset charset) {
        byte[] all = new byte[256];
        for (int b = 0; b < all.length; b++) {
            all[b] = (byte) b;
        }
        return new String(all, charset).toCharArray();
    }
}
