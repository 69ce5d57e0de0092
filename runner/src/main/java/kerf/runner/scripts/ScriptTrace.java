package kerf.runner.scripts;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kerf.KerfException;
import org.jspecify.annotations.Nullable;

/** Retells an exception by the script's own lines. */
final class ScriptTrace {
    private static final int MOST_LINES = 5;
    private static final String CALL_SITES = "*S KotlinDebug";
    /** A row of a source map: {@code callLine#file:firstLine[,count]}. */
    private static final Pattern CALL_SITE = Pattern.compile("\n(\\d+)#\\d+:(\\d+)(?:,(\\d+))?(?=\n)");

    private ScriptTrace() {}

    /** The message, or null if the exception never passed through the script. */
    static @Nullable String describe(Throwable fault, String headline, Listing listing, Bytecode bytecode) {
        Set<Integer> lines = new LinkedHashSet<>();
        for (StackTraceElement frame : fault.getStackTrace()) {
            byte[] classFile = bytecode.classFile(frame.getClassName());
            if (classFile != null && frame.getLineNumber() > 0 && lines.size() < MOST_LINES) {
                lines.add(sourceLine(classFile, frame.getLineNumber()));
            }
        }
        lines.removeIf(line -> !listing.has(line));
        if (lines.isEmpty()) {
            return null;
        }
        List<Integer> inward = List.copyOf(lines);
        StringBuilder message = new StringBuilder(listing.tell(new Remark(inward.get(0), 0, headline)));
        for (int line : inward.subList(1, inward.size())) {
            message.append("\n  called from ").append(listing.place(line));
        }
        return message.toString();
    }

    static String headline(Throwable fault) {
        String message = fault.getMessage();
        if (message == null) {
            return fault.getClass().getSimpleName();
        }
        return fault instanceof KerfException ? message : fault.getClass().getSimpleName() + ": " + message;
    }

    // Inlined code is numbered from the end of the file on. The class's source map leads back to the call.
    private static int sourceLine(byte[] classFile, int line) {
        String text = new String(classFile, StandardCharsets.ISO_8859_1);
        int start = text.indexOf(CALL_SITES);
        if (start >= 0) {
            Matcher site = CALL_SITE.matcher(text).region(start, text.length());
            while (site.find()) {
                int first = Integer.parseInt(site.group(2));
                int count = site.group(3) == null ? 1 : Integer.parseInt(site.group(3));
                if (line >= first && line < first + count) {
                    return Integer.parseInt(site.group(1));
                }
            }
        }
        return line;
    }
}
