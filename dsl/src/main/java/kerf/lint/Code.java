package kerf.lint;

/** Tells Kotlin's code from its comments and strings. */
public final class Code {
    private final String source;
    private final char[] kept;
    private int at;

    private Code(String source) {
        this.source = source;
        kept = source.toCharArray();
    }

    /** The source with spaces for its comments and for all that stands between quotes. Nothing moves. */
    public static String only(String source) {
        Code code = new Code(source);
        code.skipCode(false);
        return new String(code.kept);
    }

    private void skipCode(boolean isTemplate) {
        for (int depth = 0; at < kept.length; ) {
            char next = source.charAt(at);
            if (sees("//") || (at == 0 && sees("#!"))) {
                skipLine();
            } else if (sees("/*")) {
                skipComment();
            } else if (next == '"' || next == '\'' || next == '`') {
                skipQuoted(sees("\"\"\"") ? "\"\"\"" : String.valueOf(next));
            } else {
                at++;
                depth += next == '{' ? 1 : next == '}' ? -1 : 0;
                if (isTemplate && depth < 0) {
                    return;
                }
            }
        }
    }

    private void skipLine() {
        int start = at;
        while (at < kept.length && !sees("\n")) {
            at++;
        }
        blank(start);
    }

    private void skipComment() {
        int start = at;
        int depth = 0;
        do {
            int change = sees("/*") ? 1 : sees("*/") ? -1 : 0;
            depth += change;
            at += change == 0 ? 1 : 2;
        } while (depth > 0 && at < kept.length);
        blank(start);
    }

    private void skipQuoted(String quote) {
        boolean isRaw = quote.length() > 1;
        at += quote.length();
        int start = at;
        while (at < kept.length && (isRaw ? !sees(quote) || sees(quote + '"') : !sees(quote) && !sees("\n"))) {
            if (quote.startsWith("\"") && sees("${")) {
                at += 2;
                skipCode(true);
            } else {
                at += !isRaw && sees("\\") ? 2 : 1;
            }
        }
        blank(start);
        at += quote.length();
    }

    private boolean sees(String text) {
        return source.startsWith(text, at);
    }

    private void blank(int start) {
        for (int place = start; place < Math.min(at, kept.length); place++) {
            kept[place] = kept[place] == '\n' ? '\n' : ' ';
        }
    }
}
