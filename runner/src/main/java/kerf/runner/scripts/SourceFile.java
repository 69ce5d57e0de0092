package kerf.runner.scripts;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kerf.format.Text;
import kerf.lint.Code;

/** One file of a script, parted into what it asks Kerf for, its head of imports, and its body. */
final class SourceFile {
    /** One argument of {@code @file:Import}, {@code @file:DependsOn} or {@code @file:Repository}. */
    record Directive(String kind, String value, int line) {}

    private static final Pattern DIRECTIVE =
            Pattern.compile("@file\\s*:\\s*(Import|DependsOn|Repository)\\b\\s*(\\([^)]*\\))?");
    private static final Pattern LITERALS = Pattern.compile("\\(\\s*(\" +\"\\s*,?\\s*)+\\)");
    private static final Pattern HEAD = Pattern.compile("\\s*((@file\\b|import\\s|package\\s).*)?");

    final String name;
    final List<Directive> directives = new ArrayList<>();
    private final List<String> written;
    private final List<String> compiled;
    private final int headLines;

    SourceFile(Text text) {
        name = text.name();
        String content =
                text.requireKnownEncoding().content().replace("\r\n", "\n").replace('\r', '\n');
        written = List.of(content.split("\n", -1));
        String code = Code.only(content);
        StringBuilder rest = new StringBuilder(content);
        for (Matcher found = DIRECTIVE.matcher(code); found.find(); ) {
            read(found, content);
            rest.replace(found.start(), found.end(), found.group().replaceAll("[^\n]", " "));
        }
        compiled = List.of(rest.toString().replaceFirst("^#!", "//").split("\n", -1));
        headLines = headLines(Code.only(rest.toString()).split("\n", -1));
    }

    private void read(Matcher found, String content) {
        int line = content.substring(0, found.start()).split("\n", -1).length;
        String kind = found.group(1);
        if (found.group(2) == null || !LITERALS.matcher(found.group(2)).matches()) {
            throw fault(line, "@file:" + kind + " takes plain strings, as in @file:" + kind + "(\"...\").");
        }
        Matcher literal = Pattern.compile("\"( +)\"").matcher(found.group(2));
        while (literal.find()) {
            String value = content.substring(found.start(2) + literal.start(1), found.start(2) + literal.end(1));
            directives.add(new Directive(kind, value.replaceAll("\\\\([\\\\\"$])", "$1"), line));
        }
    }

    /** The head ends with its last line of code, so that it cuts through no comment. */
    private static int headLines(String[] code) {
        int count = 0;
        for (int line = 0; line < code.length && HEAD.matcher(code[line]).matches(); line++) {
            count = code[line].isBlank() ? count : line + 1;
        }
        return count;
    }

    void addHead(Listing listing) {
        add(listing, 0, headLines);
    }

    void addBody(Listing listing) {
        add(listing, headLines, written.size());
    }

    private void add(Listing listing, int from, int to) {
        for (int line = from; line < to; line++) {
            listing.add(name, line + 1, written.get(line), compiled.get(line));
        }
    }

    ScriptException fault(int line, String message) {
        Listing alone = new Listing(name);
        alone.add(name, line, written.get(line - 1), "");
        return new ScriptException(alone.tell(new Remark(1, 0, message)), null);
    }
}
