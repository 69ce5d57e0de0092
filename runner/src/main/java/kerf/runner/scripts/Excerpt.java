package kerf.runner.scripts;

import kerf.format.Text;

/** Shows a line of a script under a message about it. */
final class Excerpt {
    private static final String INDENT = "    ";

    private Excerpt() {}

    static String of(Text source, int line) {
        return INDENT + lineOf(source, line).strip();
    }

    /** The line, and under it a caret at the column. */
    static String of(Text source, int line, int column) {
        String text = lineOf(source, line);
        String before = text.substring(0, Math.max(0, Math.min(column - 1, text.length())));
        return of(source, line) + "\n" + INDENT + before.stripLeading().replaceAll("[^\t]", " ") + "^";
    }

    private static String lineOf(Text source, int line) {
        return source.content().lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
    }
}
