package kerf.format.lexical;

/** What separates words. */
public final class Blanks {
    private Blanks() {}

    /** Whether a character is blank: a line end, a tab, or a space of any width. */
    public static boolean isBlank(char c) {
        if (c < 128) {
            return c == ' ' || (c >= '\t' && c <= '\r');
        }
        return Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b' || c == '\u0085';
    }
}
