package kerf.notebook;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kerf.lint.Hints;

/** The kernel has no hook for compile errors, so the build puts this class into it, with a call. Users do not need it. */
public final class CompileHints {
    private static final Pattern ERROR = Pattern.compile(
            "^(Line_\\S+) \\((\\d+):(\\d+)[^)]*\\) (.*?)(?=^Line_|\\z)", Pattern.MULTILINE | Pattern.DOTALL);

    private CompileHints() {}

    /** The kernel's report on the code of a cell, after the hints that fit its errors. */
    public static String before(String report, String code) {
        Set<String> hints = new LinkedHashSet<>();
        for (Matcher error = ERROR.matcher(report); error.find(); ) {
            int line = Integer.parseInt(error.group(2));
            String hint = Hints.of(error.group(4), code, line, Integer.parseInt(error.group(3)));
            if (hint != null) {
                hints.add("Line " + line + ": hint: " + hint + "\n");
            }
        }
        return String.join("", hints) + report;
    }
}
