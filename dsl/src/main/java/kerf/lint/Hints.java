package kerf.lint;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Says in Kerf's terms what a common compile error means. The rules fit both the compiler of scripts and the older one
 * of notebooks. The kernel gets a copy of this class, so it must need no other of Kerf's.
 */
public final class Hints {
    /** Stands in a line at the place of the error. */
    private static final String HERE = "»";

    private static final String KERFS = "\\b(Variable|Expression|Relation)\\b";
    private static final String COMPARE =
            "Kotlin's comparisons give a Boolean, not a relation. Write le for <=, ge for >= and eq for ==.";
    private static final String MAY_BE_NULL =
            "$1[$2] may be null, as a map gives null for a missing key. Write $1.getValue($2).";
    private static final String ON_A_MODEL = "binary|integer|continuous|constraints?|minimize|maximize|lazyConstraints"
            + "|cuts|heuristic|startFrom|solve|solveRelaxation|solveInOrder|solveBest";

    /** The first whose patterns are found in the message and in the line applies. Its hint may cite the line's groups. */
    private static final List<Rule> RULES = List.of(
            new Rule(
                    "Boolean.*Relation|Relation.*Boolean|'!=' cannot be applied to '" + KERFS,
                    "»[^=<>]*!=",
                    "There is no relation for !=. For whole numbers, write (x le k - 1) or (x ge k + 1)."),
            new Rule("Boolean.*Relation|Relation.*Boolean", "».*[<>=]", COMPARE),
            new Rule("'==' cannot be applied to .*" + KERFS, "»", COMPARE),
            new Rule("compareTo.*" + KERFS, "»[<>]", COMPARE),
            new Rule("compareTo", "\\bconstraints?\\b.*»[<>]", COMPARE),
            new Rule(
                    KERFS,
                    "\\b(le|ge|eq)\\b[^()]*»implies",
                    "What stands before implies is a condition, such as a binary, and not a relation. "
                            + "For z eq 1 write z, and for z eq 0 write !z."),
            new Rule(
                    KERFS,
                    "\\bimplies\\b.*»(le|ge|eq|within)\\b",
                    "The relation after implies needs brackets: open implies (load le 10)."),
            new Rule(
                    KERFS,
                    "\\b(or|and) +(»|.*»(le|ge|eq|within)\\b)",
                    "Each relation beside $1 needs brackets: (x le 3) $1 (y le 2)."),
            new Rule(KERFS, "\\b(le|ge)\\b.*»(le|ge)\\b", "A relation has one comparison. Write x within 1..3."),
            new Rule("nullable receiver", "([\\w.]+)\\[([^\\[\\]]*)] *»[-+*/a-z]", MAY_BE_NULL),
            new Rule("(Double|Int|Long|Float|Number)\\?", "»([\\w.]+)\\[([^\\[\\]]*)]", MAY_BE_NULL),
            new Rule(
                    "parameter with|Unresolved reference",
                    "(»(?=\\w+ *=[^=])|\\.»)(lb|ub|lower|upper|lowBound|upBound|lowerBound|upperBound)\\b",
                    "A variable's bounds are called min and max, as in continuous(min = 1, max = 5)."),
            new Rule(
                    "Duration|timeLimit",
                    "»?(?:timeLimit *= *|withTimeLimit\\()»?([\\d_]+(?:\\.\\d+)?)(?![\\w.])",
                    "A time limit has a unit: write $1.seconds."),
            new Rule(
                    "Model\\..*receiver type mismatch|receiver type mismatch.*Model\\.",
                    "(?<!\\.)»(" + ON_A_MODEL + ")\\b",
                    "$1 belongs to a model. Write m.$1 for a model m, or put it inside model { }."),
            new Rule(
                    "Double",
                    "\\.(min|max|rightSide) *»?= *»?(-?[\\d_]+)(?![\\w.])",
                    "$1 is a Double, and Kotlin turns no whole number into one. Write $2.0."),
            new Rule(
                    "Double", "\\.(min|max|rightSide) *(»=|= *»)", "$1 is a Double. Put .toDouble() after the number."),
            new Rule("sumOf", "»sumOf\\b.*\\w\\[", "sumOf adds numbers. To add expressions, write sum(keys) { ... }."),
            new Rule(
                    "Relation\\?.*Unit|Unit.*Relation\\?",
                    "»if\\b",
                    "Each key needs a relation or null. To skip a key, end the if with else null."),
            new Rule(
                    "Relation\\?.*Constraint|Constraint.*Relation\\?",
                    "»",
                    "constraints adds the relation that its block gives. Leave out the constraint(...) inside it."),
            new Rule(
                    "'Relation' has no method 'getValue",
                    "»",
                    "A relation is not in the model yet. Write by constraint(...)."),
            new Rule(
                    "Expression",
                    "(»if\\b.*\\belse +|\\b(?:else +|m..imize\\()»)(-?\\d[\\d.]*)",
                    "A number is no expression. Write constant($2)."),
            new Rule(
                    KERFS,
                    "/ *»",
                    "Dividing by a variable is not linear. For x / y ge 2, write x ge 2 * y if y is positive."),
            new Rule(
                    "unaryPlus|Unresolved reference: \\+",
                    "^\\s*»\\+",
                    "A line that begins with + is a statement of its own. Move the + to the end of the line before."));

    private record Rule(Pattern message, Pattern line, String hint) {
        Rule(String message, String line, String hint) {
            this(Pattern.compile(message, Pattern.DOTALL), Pattern.compile(line), hint);
        }
    }

    private Hints() {}

    /** The hint for the compiler's message about a line and a column of the source, both from 1. Null if there is none. */
    public static @Nullable String of(String message, String source, int line, int column) {
        String text = source.lines()
                .skip(Math.max(0, line - 1))
                .findFirst()
                .orElse("")
                .replace(HERE, " ");
        if (line < 1 || column < 1 || column > text.length()) {
            return null;
        }
        String marked = text.substring(0, column - 1) + HERE + text.substring(column - 1);
        for (Rule rule : RULES) {
            Matcher found = rule.line.matcher(marked);
            if (rule.message.matcher(message).find()
                    && found.find()
                    && found.group().contains(HERE)) {
                StringBuilder replaced = new StringBuilder();
                found.appendReplacement(replaced, rule.hint);
                return replaced.substring(found.start());
            }
        }
        return null;
    }
}
